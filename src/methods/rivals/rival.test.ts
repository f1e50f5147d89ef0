import { median, range, sum } from 'd3';
import { expect, test } from 'vitest';
import { featuresOf, forAll, instance, problems } from '../../problem/literal/cases.ts';
import { UCI_IRIS } from '../../problem/literal/iris.ts';
import { Problem } from '../../problem/problem.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { DEFAULT_SETTINGS } from '../../settings/search.ts';
import { runMethod } from '../methods.ts';

function run(rival, rows, changes) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const { d } = instance(rows, settings.metric);
  const { best, criterion } = runToEnd(runMethod(rival, new Problem(featuresOf(rows), settings), settings));
  const members = range(settings.k).map((cluster) =>
    range(rows.length).filter((i) => best.labels[i] === cluster),
  );
  return { d, best, criterion, members };
}

test.each([
  ['kmeans', 'euclidean', 78.9408414261],
  ['pam', 'euclidean', 98.2136769432],
  ['pam', 'cityblock', 164.8],
  ['pam', 'cosine', 0.1723599556],
  ['pam', 'pearson', 0.45330201521],
])('%s under %s gives R’s result on Iris', (rival, metric, expected) => {
  const { criterion } = run(rival, UCI_IRIS.rows, { metric });
  expect(criterion).toBeCloseTo(expected, 9);
});

test('the criterion of k-medians is the distance to each cluster’s medians', () => {
  forAll(problems(12), ({ rows, k, seed }) => {
    const { criterion, members } = run('kmedians', rows, { k, seed, metric: 'cityblock', iterations: 2 });
    const spread = (own, f) => sum(own, (i) => Math.abs(rows[i][f] - median(own, (j) => rows[j][f])));
    expect(criterion).toBe(sum(members, (own) => sum(rows[0], (_, f) => spread(own, f))));
  });
});

test('with one cluster PAM finds the best medoid', () => {
  const { d, criterion } = run('pam', UCI_IRIS.rows, { k: 1 });
  expect(criterion).toBeCloseTo(Math.min(...d.map((row) => sum(row))), 9);
});
