import { range } from 'd3';
import { expect, test } from 'vitest';
import { dataSetOf } from '../../../data/data-set.ts';
import { DEFAULT_PREPARATION } from '../../../data/preparation.ts';
import { prepare } from '../../../data/prepare.ts';
import { readDataSet } from '../../../data/read/read.ts';
import { heatColours } from './heat-colours.ts';

function endsOf(values, scale) {
  const data = dataSetOf({ n: values.length, width: 1, values: Float64Array.from(values) });
  return heatColours({ data, original: data }, scale, [0]).ends;
}

test('the range fits the values, and is centred only if they lie around zero', () => {
  expect(endsOf([0, 0, 1, 1], 'feature')).toEqual(['≤ −0.87', '≥ 0.87']);
  expect(endsOf(range(-2, 99), 'values')).toEqual(['≤ −1.0', '≥ 97']);
  expect(endsOf(range(-45, 56), 'values')).toEqual(['≤ −54', '≥ 54']);
});

test('a gene without reads has the middle colour', () => {
  const data = dataSetOf({ n: 8, width: 1, values: new Float64Array(8).fill(Math.log2(14)) });
  expect(heatColours({ data, original: data }, 'feature', [0]).shareOf(0, 0)).toBe(0.5);
});

test('words are present or absent', async () => {
  const file = new File(['id,leaf,root,stem\na,x,p,u\nb,y,p,v\nc,x,q,v\nd,y,q,u'], 'words');
  const original = await readDataSet({ file, options: {} });
  const data = prepare(original, { ...DEFAULT_PREPARATION, scale: 'zscore' });
  const { hasNumbers, hasWords, shareOf } = heatColours({ data, original }, 'feature', range(data.width));
  expect([hasNumbers, hasWords]).toEqual([false, true]);
  expect(range(4).map((object) => Math.abs(shareOf(object, 0)))).toEqual([1, 0, 1, 0]);
});
