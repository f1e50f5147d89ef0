import { range, sum } from 'd3';
import { expect, test } from 'vitest';
import { computeMatrix } from '../dissimilarity.ts';
import { featuresOf } from '../literal/cases.ts';
import { Kernel } from './kernel.ts';
import { multiplyBy } from './multiply.ts';

test('the sixty small matrices of a verdict take few of the memories that a browser allows', () => {
  const line = featuresOf(range(300).map((i) => [i]));
  const matrices = range(60).map(() => computeMatrix(line, 'euclidean'));
  expect(new Set(matrices.map((matrix) => matrix.row(0).buffer)).size).toBeLessThan(6);
});

test('a kernel keeps its values as it grows from small to large, and leaves its neighbours alone', () => {
  const kernels = range(3).map(() => new Kernel());
  for (const [at, kernel] of kernels.entries()) kernel.blocks([1, 8])[0].values.fill(at + 1);
  let filled = 8;
  for (const rows of [2, 3, 50, 60_000, 70_000, 200_000]) {
    for (const [at, kernel] of kernels.entries()) {
      const [{ values }] = kernel.blocks([rows, 8]);
      expect(values.findIndex((value, cell) => value !== (cell < filled ? at + 1 : 0))).toBe(-1);
      values.fill(at + 1);
    }
    filled = 8 * rows;
  }
});

test('the products of a vector with some rows are the plain sums, at every shape', () => {
  for (const count of range(6))
    for (const width of range(1, 20)) {
      const rows = range(count).map((r) =>
        Float64Array.from(range(width), (f) => ((7 * r + 3 * f) % 11) - 5),
      );
      const multiply = multiplyBy(rows);
      for (const vector of [1, -2].map((slope) => Float64Array.from(range(width), (f) => slope * f + 1)))
        expect([...multiply(vector)]).toEqual(rows.map((row) => sum(row, (value, f) => value * vector[f])));
    }
});
