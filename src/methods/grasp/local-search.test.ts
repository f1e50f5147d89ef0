import { expect, test } from 'vitest';
import { forAll, instance, problems } from '../../problem/literal/cases.ts';
import * as literal from '../../problem/literal/literal.ts';
import { localSearch } from './local-search.ts';
import { Partition } from '../../problem/partition.ts';

test.each([
  ['sweep', 'none'],
  ['sweep', 1],
  ['steepest', 'none'],
])('%s with a sweep limit of %s ends where the literal version does', (rule, maxSweeps) => {
  forAll(problems(18), ({ rows, k, first }) => {
    const { d, matrix } = instance(rows, 'cityblock');
    const steps = [];
    const partition = Partition.of(matrix, { k, model: 'min-sum' }, Int32Array.from(first));
    const result = localSearch(partition, { localSearch: rule, maxSweeps }, (step) => steps.push(step));
    const expected = literal.localSearch(d, first, rule, maxSweeps === 'none' ? Infinity : maxSweeps);
    expect([...result.labels]).toEqual(expected);
    const canImprove = literal.movesOf(d, expected).some((move) => move.objective < result.objective);
    expect(steps.at(-1).isLocalOptimum).toBe(!canImprove);
  });
});

test.each([1e-12, 0.1, 1e12])('ends at a local optimum with k clusters at a scale of %d', (scale) => {
  forAll(problems(18), ({ rows, k, first, seed }) => {
    const { d, matrix } = instance(
      rows.map((row) => row.map((value) => value * scale)),
      'euclidean',
    );
    const settings = { localSearch: seed % 2 ? 'sweep' : 'steepest', maxSweeps: 'none' };
    const labels = [
      ...localSearch(Partition.of(matrix, { k, model: 'min-sum' }, Int32Array.from(first)), settings).labels,
    ];
    const reached = literal.objective(d, labels);
    expect(literal.movesOf(d, labels).filter((move) => move.objective < reached * (1 - 1e-9))).toEqual([]);
    expect(new Set(labels).size).toBe(k);
  });
});

test('with swaps it ends where no move and no swap helps, and never empties a cluster on the way', () => {
  forAll(
    problems(14),
    ({ rows, k, first }) => {
      const { d, matrix } = instance(rows, 'cityblock');
      const partition = Partition.of(matrix, { k, model: 'min-sum' }, Int32Array.from(first));
      const watch = () => expect(Math.min(...partition.sizes)).toBeGreaterThan(0);
      const result = localSearch(
        partition,
        { localSearch: 'sweep', maxSweeps: 'none', swaps: 'always' },
        watch,
      );
      const labels = [...result.labels];
      const swapped = labels.flatMap((a, i) =>
        labels.map((b, j) => literal.objective(d, labels.with(i, b).with(j, a))),
      );
      expect(Math.min(...swapped, ...literal.movesOf(d, labels).map((move) => move.objective))).toBe(
        result.objective,
      );
    },
    400,
  );
});

test.each(['sweep', 'steepest'])(
  'under k-groups, %s with swaps ends where no move and no swap helps',
  (rule) => {
    forAll(
      problems(14),
      ({ rows, k, first }) => {
        const { d, matrix } = instance(rows, 'euclidean');
        const partition = Partition.of(matrix, { k, model: 'k-groups' }, Int32Array.from(first));
        const result = localSearch(partition, { localSearch: rule, maxSweeps: 'none', swaps: 'always' });
        const labels = [...result.labels];
        const neighbours = labels.flatMap((a, i) =>
          labels.flatMap((b, j) => [labels.with(i, b), labels.with(i, b).with(j, a)]),
        );
        const values = neighbours
          .filter((each) => new Set(each).size === k)
          .map((each) => literal.objective(d, each, 'k-groups'));
        expect(Math.min(...values)).toBeCloseTo(result.objective, 9);
      },
      300,
    );
  },
);
