import { mean, sum } from 'd3';
import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { featuresOf, forAll, tables } from '../problem/literal/cases.ts';
import { UCI_IRIS } from '../problem/literal/iris.ts';
import { principalComponents } from './pca.ts';

test('the shares of variance of Iris are those of R’s prcomp', () => {
  const [first, second] = principalComponents(featuresOf(UCI_IRIS.rows));
  expect(first.share).toBeCloseTo(0.92461620717, 9);
  expect(second.share).toBeCloseTo(0.053015567851, 9);
});

test('shares and scores agree with a full singular value decomposition, for tall and wide tables', () => {
  forAll(
    tables(fc.nat(9), 15, 25).filter((rows) => rows[0].length > 1),
    (rows) => {
      const centred = rows.map((row) => row.map((value, f) => value - mean(rows, (other) => other[f])));
      const { diagonal } = new SingularValueDecomposition(new Matrix(centred), { autoTranspose: true });
      const total = sum(diagonal, (value) => value * value);
      principalComponents(featuresOf(rows)).forEach(({ scores, share }, at) => {
        expect(share * total).toBeCloseTo(diagonal[at] ** 2, 6);
        expect(sum(scores, (score) => score * score)).toBeCloseTo(diagonal[at] ** 2, 6);
      });
    },
  );
});

test.each([
  [
    'equal variances',
    [
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, -1, 0],
    ],
    0.5,
  ],
  [
    'no variance',
    [
      [0.1, 2, 3],
      [0.1, 2, 3],
      [0.1, 2, 3],
    ],
    0,
  ],
])('copes with %s', (_, rows, expected) => {
  for (const { scores, share } of principalComponents(featuresOf(rows))) {
    expect(share).toBeCloseTo(expected, 12);
    expect(scores.every(Number.isFinite)).toBe(true);
  }
});
