import { range } from 'd3';
import { expect, test } from 'vitest';
import { featuresOf } from '../problem/literal/cases.ts';
import { inOrder, MOST_LEAVES, treeOfFeatures, treesOfClusters } from './heat-order.ts';

const DATA = featuresOf(
  range(8).map((i) => range(5).map((f) => ((i * 7 + f * f * 3 + i * i * f) % 17) + f * 0.25 * i)),
);
const heightsOf = ({ tree }) => tree.map(({ height }) => Number(height.toFixed(8)));

// The heights are those of SciPy's linkage(…, 'average', metric).
test('the features’ tree agrees with SciPy, and its first pair stands side by side', () => {
  const found = treeOfFeatures(DATA, range(5));
  expect(heightsOf(found)).toEqual([0.26310041, 0.69411883, 0.78560961, 1.18254001]);
  const [a, b] = [2, 4].map((feature) => inOrder(found).indexOf(feature));
  expect(Math.abs(a - b)).toBe(1);
});

test('each cluster’s tree agrees with SciPy', () => {
  const trees = treesOfClusters(DATA, 'cityblock', [
    [0, 2, 4, 6, 7],
    [1, 3, 5],
  ]);
  expect(trees.map(heightsOf)).toEqual([
    [17.5, 24.5, 29.83333333, 35.25],
    [20.0, 32.0],
  ]);
  expect(inOrder(trees[1]).toSorted((a, b) => a - b)).toEqual([1, 3, 5]);
});

test('many objects are thinned, and a lone one is kept', () => {
  const [large, lone] = treesOfClusters(featuresOf(range(2500).map((i) => [Math.sqrt(i)])), 'euclidean', [
    range(2499),
    [2499],
  ]);
  expect(large.items.length).toBeLessThanOrEqual(MOST_LEAVES);
  expect(inOrder(lone)).toEqual([2499]);
});
