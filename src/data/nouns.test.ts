import { expect, test } from 'vitest';
import { inOwnWords, nounsOf } from './nouns.ts';
import { readDataSet } from './read/read.ts';
import { sideOf } from './side.ts';

const TEXT = 'Objects: an object’s features, but not “feature 7” or the objective.';
const data = (rows, columns) => ({ rows: sideOf([], rows), columns: sideOf([], columns) });

test.each([
  [{}, {}, TEXT],
  [{}, { areGenes: true }, 'Samples: a sample’s genes, but not “feature 7” or the objective.'],
  [{ areGenes: true }, { areCells: true }, 'Genes: a gene’s cells, but not “feature 7” or the objective.'],
])('rows %j and columns %j', (rows, columns, expected) => {
  expect(inOwnWords(TEXT, data(rows, columns))).toBe(expected);
});

test('the article suits the noun', () => {
  expect(inOwnWords('A feature of an object', data({}, { areGenes: true, noun: 'OTU' }))).toBe(
    'An OTU of a sample',
  );
});

test.each([
  ['sample', 'gene', {}],
  ['cell', 'gene', { name: 'sc_counts.csv' }],
  ['cell', 'gene', { sample: 'AAACCTGAGCGTAGTG-' }],
  ['sample', 'OTU', { corner: '#OTU ID', name: 'cells.csv' }],
  ['sample', 'ASV', { id: 'ASV_' }],
  ['sample', 'feature', { id: 'Prevotellaceae:' }],
  ['sample', 'feature', { lineage: 'k__Bacteria;p__Firmicutes' }],
  ['sample', 'gene', { corner: 'gene', lineage: 'k__Bacteria;p__Firmicutes' }],
])('sparse counts are of %ss and %ss: %j', async (object, feature, given) => {
  const { name = 'counts.csv', corner = '', sample = 's', id = 'g', lineage } = given;
  const line = (first, cell, last) =>
    [first, ...Array.from({ length: 50 }, (_, s) => cell(s)), ...(lineage ? [last] : [])].join();
  const lines = [
    line(corner, (s) => sample + s, 'taxonomy'),
    ...Array.from({ length: 2000 }, (_, g) =>
      line(id + g, (s) => ((g + s) % 3 ? 0 : 1 + ((g * s) % 17)), lineage),
    ),
  ];
  const file = new File([lines.join('\n')], name);
  expect(nounsOf(await readDataSet({ file, options: { transpose: true } }))).toEqual({ object, feature });
});
