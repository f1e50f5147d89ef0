import { expect, test } from 'vitest';
import { areTimes } from '../../analysis/cell-scale.ts';
import { likeClustered, preparedList } from '../listed.ts';
import { findList, lookUp, offersFor, wordsOfList } from '../look-up.ts';
import { DEFAULT_PREPARATION } from '../preparation.ts';
import { prepare } from '../prepare.ts';
import { readDataSet } from './read.ts';
import { companionOf, sortOut } from './sort-out.ts';

const file = (text, name = 'table') => new File([text], name);
const read = (text, transpose, names?) =>
  readDataSet({ file: file(text), geneNames: names && file(names, 'names'), options: { transpose } });
const genesOf = async (text, transpose, names?) =>
  (await read(text, transpose, names))[transpose ? 'columns' : 'rows'];

const YEAST = `GID,YORF,NAME,GWEIGHT,a,b,c
G1X,A_1,GAP1::YKR039W::1083972,1,1,5,9
G2X,A_2,NA::YNL095C::1086222,1,2,2.1,2
G3X,A_3,MEP2::YNL142W::1084913,1,9,1,4`;
const COUNTS = 'gene_id,s1,s2,s3\nENSG01.4,1,5,9\nENSG02.1,2,2,3\nENSG03.7,9,1,4';
const NAMES = `description,ensgene,symbol,start,end,entrez,strand
tumor protein [Source:HGNC Symbol;Acc:HGNC:1],ENSG01,TP53,100,200,7157,1
tumor protein,ENSG01,TP53B,100,200,7158,1
actin beta,ENSG03,ACTB,300,400,60,-1
other,ENSG09,XIST,500,600,7503,1`;
const SHEET = 'sample,gene,description\ns1,TP53,first\ns2,ACTB,second\ns3,none,third';

test.each([false, true])('a column of the table names the genes (turned: %s)', async (transpose) => {
  const genes = await genesOf(YEAST, transpose);
  expect([genes.ids[0], genes.names]).toEqual(['A_1', ['GAP1', 'YNL095C', 'MEP2']]);
  expect(['gap1', 'YNL142W', 'a_2', 'NA'].map((word) => lookUp(genes, word))).toEqual([[0], [2], [1], []]);
});

test('a description labels accession numbers, but not symbols', async () => {
  const table = (a, b) => `gene,description,x,y,z\n${a},tumor protein,1,2,4\n${b},actin beta,5,3,1`;
  expect((await genesOf(table('ENSG01', 'ENSG02'), true)).names).toEqual(['tumor protein', 'actin beta']);
  const data = await read(table('TP53', 'ACTB'), true);
  expect(data.columns.names).toBeUndefined();
  expect(offersFor(data, 'actin')).toMatchObject([{ word: 'ACTB' }]);
});

test.each([false, true])('a second file names the genes (turned: %s)', async (transpose) => {
  const genes = await genesOf(COUNTS, transpose, NAMES);
  expect(genes.names).toEqual(['TP53', '', 'ACTB']);
  expect(genes.descriptions[0]).toBe('TP53; tumor protein');
  expect((await genesOf(COUNTS, transpose, 'ENSG01\tA\nENSG02\tB\nENSG03\tC')).names).toEqual([
    'A',
    'B',
    'C',
  ]);
  await expect(read(COUNTS, transpose, 'id,symbol\nq,A\nr,B')).rejects.toThrow(
    'No column of “names” matches',
  );
});

test('a table, its sheet and its names are told apart in any order', async () => {
  const [table, sheet, names] = [file(COUNTS), file(SHEET, 'sheet'), file(NAMES, 'names')];
  const sorted = async (...files) => Object.values(await sortOut(files)).map((each) => each?.name);
  expect(await sorted(names, sheet, table)).toEqual(['table', 'sheet', 'names']);
  expect(await sorted(names, table)).toEqual(['table', undefined, 'names']);
  expect(await sorted(sheet, table)).toEqual(['table', 'sheet', undefined]);
  await expect(sorted(sheet, table, file(SHEET))).rejects.toThrow('one table at a time');
  const { rows, columns } = await read(COUNTS, true);
  expect(await companionOf(names, [rows.ids, columns.ids])).toBe('geneNames');
  expect(await companionOf(sheet, [rows.ids, columns.ids])).toBe('annotations');
});

test('Entrez ids are no times, whatever their heading', async () => {
  const table = (heading, idOf) =>
    [
      `${heading},a,b,c`,
      ...Array.from({ length: 30 }, (_, i) => `${idOf(i)},${i % 7},${i % 5},${i % 3}`),
    ].join('\n');
  expect(
    areTimes(
      await read(
        table('EntrezGeneID', (i) => 3 * i + 1),
        true,
      ),
    ),
  ).toBe(false);
  expect(
    areTimes(
      await read(
        table('id', (i) => 11_000 + i * i),
        true,
      ),
    ),
  ).toBe(false);
  expect(
    areTimes(
      await read(
        table('id', (i) => 600 * i),
        true,
      ),
    ),
  ).toBe(true);
});

test.each([false, true])('a list has also the genes that vary too little (turned: %s)', async (transpose) => {
  const original = await read(YEAST, transpose);
  const preparation = {
    ...DEFAULT_PREPARATION,
    [transpose ? 'topFeatures' : 'topObjects']: 2,
    scale: 'centre',
  };
  const { side, members, unknown } = findList(original, wordsOfList(original, 'ynl095c, GAP1\nnope'));
  expect([members, unknown]).toEqual([[1, 0], ['nope']]);
  const part = preparedList(original, preparation, side, members);
  expect(part[side].names).toEqual(['YNL095C', 'GAP1']);
  expect([...part.values]).toEqual(transpose ? [2, 1, 2.1, 5, 2, 9] : [2, 2.1, 2, 1, 5, 9]);
});

test('listed objects are scaled like the clustered ones', async () => {
  const original = await read(YEAST, false);
  const preparation = { ...DEFAULT_PREPARATION, topObjects: 2, topFeatures: 2, scale: 'zscore' };
  const data = prepare(original, preparation);
  expect(likeClustered(preparedList(original, preparation, 'rows', [0, 2]), data).values).toEqual(
    data.values,
  );
});
