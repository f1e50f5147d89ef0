import { expect, test } from 'vitest';
import { selectFeatures, selectObjects, transpose } from './data-set.ts';
import { readDataSet } from './read/read.ts';

const TABLE = 'gene,s1,s2,s3,s4\nA,1,2,3,4.5\nB,5,6,7,8.5\nC,9,1,2,3.5\n';
const SHEET = 'sample,kind,age\ns1,leaf,1.5\ns2,root,2.5\ns3,leaf,3.5\ns4,root,4.5\n';
const read = (isTurned) =>
  readDataSet({
    file: new File([TABLE], 'table'),
    annotations: new File([SHEET], 'sheet'),
    options: { transpose: isTurned },
  });

test('transposing gives what reading the file the other way gives, sample sheet included', async () => {
  const [genes, samples] = [await read(false), await read(true)];
  const turned = transpose(genes);
  expect(turned.rows.classes.map(({ name }) => name)).toEqual(['kind']);
  expect([turned.values, turned.rows, turned.columns.ids]).toEqual([
    samples.values,
    samples.rows,
    samples.columns.ids,
  ]);
  expect(transpose(turned)).toEqual(genes);
});

test('a subset of a subset knows its places in the table, its annotations, and who was left out', async () => {
  const genes = await read(false);
  genes.rows.names = ['alpha', 'beta', 'gamma'];
  const part = selectFeatures(
    selectFeatures(selectObjects(genes, [0, 2], 'flat'), [1, 2, 3], 'failed'),
    [0, 2],
  );
  const { rows, columns, values } = transpose(part);
  expect([...values]).toEqual([2, 1, 4.5, 3.5]);
  expect(rows).toMatchObject({
    ids: ['s2', 's4'],
    places: [1, 3],
    leftOut: [{ reason: 'failed', ids: ['s1'], places: [0] }],
  });
  expect([rows.classes[0].names, [...rows.tracks[0].values]]).toEqual([['root'], [2.5, 4.5]]);
  expect(columns).toMatchObject({
    names: ['alpha', 'gamma'],
    leftOut: [{ reason: 'flat', ids: ['B'], places: [1] }],
  });
});
