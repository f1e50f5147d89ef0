import { least, range } from 'd3';
import { expect, test } from 'vitest';
import { generateShape } from '../data/shapes.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { Problem } from '../problem/problem.ts';
import { classicalScaling } from './classical-scaling.ts';
import { umapProjection } from './umap.ts';

const apart = ([x, y], i, j) => Math.hypot(x[i] - x[j], y[i] - y[j]);

test.each([40, 900])('classical scaling restores the distances of %d points in a plane', (n) => {
  const points = generateShape('scattered', n, '');
  const map = classicalScaling(new Problem(points, { metric: 'euclidean' }));
  const plane = [0, 1].map((axis) => range(n).map((i) => points.values[2 * i + axis]));
  for (const i of range(1, n)) expect(apart(map, i, i >> 1)).toBeCloseTo(apart(plane, i, i >> 1), 4);
});

test('UMAP keeps blobs together, and repeats with its seed', () => {
  const blobs = generateShape('blobs', 80, '');
  const [first, again, other] = [1, 1, 2].map((seed) => runToEnd(umapProjection(blobs, 'euclidean', seed)));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  const nearest = (i) =>
    least(range(80), (j) => (i === j ? Infinity : apart([first.x.values, first.y.values], i, j)));
  expect(range(80).filter((i) => nearest(i) % 4 === i % 4).length).toBeGreaterThan(76);
});
