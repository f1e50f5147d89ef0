import { expect, test } from 'vitest';
import { dataSetOf } from '../data/data-set.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { classesFrom, sideOf } from '../data/side.ts';
import { exactFile, exactOptions } from '../export/exact-table.ts';
import { planSelection, selectedData } from './selection.ts';

function table(rows) {
  return {
    ...dataSetOf({ n: rows.length, width: 3, values: Float64Array.from(rows.flat()) }),
    rows: sideOf(['a', 'b', 'two\nlines', 'd', 'e'], {
      names: [...'ABCDE'],
      classes: [classesFrom('kind', [...'xxyyx'])],
      tracks: [{ name: 'age', values: Float64Array.of(10, 20, NaN, 40, 50) }],
    }),
    columns: sideOf(['f', 'g', 'h'], { classes: [classesFrom('batch', [...'pqr'])] }),
  };
}
const GAPS = table([
  [1, 2, 3],
  [4, NaN, 6],
  [7, NaN, NaN],
  [1 / 3, 5, 2],
  [8, NaN, 1],
]);
const COUNTS = table([
  [0, 0, 0],
  [4, 50, 6],
  [70, 8, 9],
  [3, 5, 20],
  [8, 2, 100],
]);
const MATRIX = {
  ...dataSetOf({
    n: 4,
    width: 4,
    isMatrix: true,
    values: Float64Array.of(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0),
  }),
};

test('a selection of a selection keeps both sides’ annotations, and loses features without values', () => {
  const part = selectedData(GAPS, [{ rows: [1, 2, 3, 4] }, { rows: [0, 1, 3] }], 'part.csv');
  expect(part).toMatchObject({
    name: 'part.csv',
    values: Float64Array.of(4, 6, 7, NaN, 8, 1),
    rows: { names: [...'BCE'], places: undefined, classes: [classesFrom('kind', [...'xyx'])] },
    columns: { ids: ['f', 'h'], places: undefined, classes: [classesFrom('batch', [...'pr'])] },
    notes: [expect.stringContaining('1 feature')],
  });
});

test('genes keep the depth that their samples have in the whole table', () => {
  const steps = { ...DEFAULT_PREPARATION, depth: 'features', topObjects: 4, scale: 'zscore' };
  const whole = prepare(COUNTS, { ...steps, scale: 'none' });
  expect(whole.rows.places).toEqual([1, 2, 3, 4]);
  const { selection, preparation } = planSelection([2, 3, 4], steps);
  const part = selectedData(COUNTS, [selection], 'part.csv');
  expect([...part.values]).toEqual([...whole.values].slice(3).map((value) => expect.closeTo(value, 6)));
  expect(preparation).toEqual({ ...DEFAULT_PREPARATION, scale: 'zscore' });
});

test('rows that the table does not have are refused', () => {
  expect(() => selectedData(GAPS, [{ rows: [0, 5] }], '')).toThrow('does not have');
});

test.each([
  ['a table', GAPS, [1, 2, 3, 4]],
  ['a matrix', MATRIX, [0, 2, 3]],
])('the file of a selection from %s is read back as the same data', async (_, whole, rows) => {
  const part = selectedData(whole, [{ rows }], 'part.csv');
  const [file, options] = [exactFile(part), exactOptions(part)];
  expect(options.lastLine).toBe((await file.text()).split('\n').length);
  const { classes, tracks } = part.rows;
  expect(await readDataSet({ file, options })).toMatchObject({
    n: part.n,
    values: part.values,
    rows: { classes, tracks },
  });
});
