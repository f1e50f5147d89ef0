import { mean, range } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { construct } from './construction.ts';
import { EdgeList, sampleEdges } from './edges.ts';
import { forAll, instance, problems } from '../../problem/literal/cases.ts';
import * as literal from '../../problem/literal/literal.ts';
import { randomStream } from '../../problem/random.ts';

const weightsOf = (edges) => edges.map((edge) => edge.weight);
const descending = (weights) => [...weights].sort((a, b) => b - a);

test('L, the RCL and each split are as defined, and k clusters result', () => {
  const alphas = fc.constantFrom(0, 0.25, 0.5, 1, 'random');
  forAll(fc.tuple(problems(30), alphas), ([{ rows, k, seed }, alpha]) => {
    const { d, matrix } = instance(rows, 'cityblock');
    let labels = rows.map(() => 0);
    const result = construct(
      matrix,
      { k, alpha, model: 'min-sum', candidateEdges: 'all' },
      randomStream(seed, 0),
      (step) => {
        const { list, rcl } = literal.restrictedCandidates(
          d,
          labels,
          alpha === 'random' ? step.alpha : alpha,
        );
        expect(descending(step.list.weights.subarray(0, step.list.count))).toEqual(weightsOf(list));
        expect(descending(step.rcl.map((e) => step.list.weights[e]))).toEqual(weightsOf(rcl));
        expect(labels[step.i]).toBe(labels[step.j]);
        expect(weightsOf(rcl)).toContain(d[step.i][step.j]);
        labels = literal.split(d, labels, step.i, step.j);
      },
    );
    expect([...result]).toEqual(labels);
    expect(new Set(result)).toEqual(new Set(range(k)));
  });
});

test.each([
  [200, 'sample', 19_900, 1990],
  [201, 'sample', 512, 51],
  [201, 'all', 20_100, 2010],
])('%i objects with candidate edges "%s" look at %i edges and list %i', (n, candidateEdges, seen, listed) => {
  const { matrix } = instance(
    range(n).map((i) => [i]),
    'euclidean',
  );
  const counts = [];
  construct(matrix, { k: 2, alpha: 0, model: 'min-sum', candidateEdges }, randomStream(1, 0), (step) =>
    counts.push(step.candidates.count, step.list.count),
  );
  expect(counts).toEqual([seen, listed]);
});

test('a sample is uniform over the edges inside clusters', () => {
  const { matrix } = instance(
    range(7).map((i) => [i]),
    'euclidean',
  );
  const sample = new EdgeList(14_000);
  sampleEdges(matrix, [[0, 1, 2, 3], [4], [5, 6]], sample, randomStream(1, 0));
  const names = range(sample.count).map((e) => descending([sample.from[e], sample.to[e]]).join(''));
  const edges = ['10', '20', '30', '21', '31', '32', '65'];
  expect(new Set(names)).toEqual(new Set(edges));
  for (const edge of edges) expect(7 * mean(names, (name) => Number(name === edge))).toBeCloseTo(1, 1);
});
