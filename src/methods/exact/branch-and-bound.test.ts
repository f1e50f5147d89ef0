import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { forAll, instance, problems } from '../../problem/literal/cases.ts';
import { UCI_IRIS } from '../../problem/literal/iris.ts';
import { objective, optimum } from '../../problem/literal/literal.ts';
import { proveOptimum } from './branch-and-bound.ts';
import { integerModel } from './integer-model.ts';

const solutionOf = (d, labels) => ({ labels: Int32Array.from(labels), objective: objective(d, labels) });

test('from any start, branch and bound finds what enumeration finds', () => {
  forAll(
    fc.tuple(problems(9), fc.constantFrom('euclidean', 'cityblock', 'cosine')),
    ([{ rows, k, first }, metric]) => {
      const { d, matrix } = instance(rows, metric);
      const { best, isProved } = proveOptimum(matrix, k, solutionOf(d, first), 60);
      expect([isProved, new Set(best.labels).size]).toEqual([true, k]);
      expect(objective(d, [...best.labels])).toBeCloseTo(optimum(d, k), 8);
    },
    200,
  );
});

test.each([
  [9, 3],
  [12, 2],
  [8, 5],
])('HiGHS solves the exported model of %d objects in %d clusters to the same value', async (n, k) => {
  const rows = UCI_IRIS.rows.filter((_, i) => i % 11 === 3).slice(0, n);
  const { d, matrix } = instance(rows, 'euclidean');
  const solved = (await loadHighs()).solve(integerModel(matrix, k), { mip_rel_gap: 0 });
  const start = solutionOf(
    d,
    rows.map((_, i) => i % k),
  );
  expect(solved.Status).toBe('Optimal');
  expect(proveOptimum(matrix, k, start, 60).best.objective).toBeCloseTo(solved.ObjectiveValue, 4);
});

test('without time, it claims no proof and keeps a valid solution', () => {
  const { d, matrix } = instance(UCI_IRIS.rows, 'euclidean');
  const start = solutionOf(
    d,
    d.map((_, i) => i % 7),
  );
  const { best, isProved } = proveOptimum(matrix, 7, start, 0);
  expect([isProved, new Set(best.labels).size]).toEqual([false, 7]);
  expect(best.objective).toBeLessThanOrEqual(start.objective);
});
