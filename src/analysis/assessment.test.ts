import { deviation, mean, minIndex, range, sum, variance } from 'd3';
import { expect, test } from 'vitest';
import { featuresOf, forAll, problems } from '../problem/literal/cases.ts';
import { UCI_IRIS } from '../problem/literal/iris.ts';
import { dissimilarities, objective } from '../problem/literal/literal.ts';
import { Problem } from '../problem/problem.ts';
import { randomStream } from '../problem/random.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { assess } from './assessment.ts';
import { nameFor } from '../clustering/cluster-names.ts';
import { effectSizes } from '../clustering/markers.ts';

const IRIS = featuresOf(UCI_IRIS.rows);
const SPECIES = new Int32Array(150).map((_, i) => Math.floor(i / 50));

test.each([
  ['euclidean', 3518.5226861479, 0.50325069807],
  ['cityblock', 5924.4, 0.51280806928],
  ['cosine', 8.4091639138, 0.72223692977],
  ['pearson', 24.0396553414, 0.76438587382],
])('Iris’s species under %s have R’s objective and silhouette', (metric, total, silhouette) => {
  const assessment = runToEnd(assess(new Problem(IRIS, { metric }), { k: 3, model: 'min-sum' }, SPECIES));
  expect(assessment.objective).toBeCloseTo(total, 8);
  expect(assessment.silhouette).toBeCloseTo(silhouette, 10);
});

test('shares and medoids follow their definitions, and an object alone has a silhouette of 0', () => {
  forAll(problems(12), ({ rows, k, first }) => {
    const d = dissimilarities(rows, 'cityblock');
    const found = runToEnd(
      assess(
        new Problem(featuresOf(rows), { metric: 'cityblock' }),
        { k, model: 'min-sum' },
        Int32Array.from(first),
      ),
    );
    expect(found.objective).toBeCloseTo(objective(d, first), 9);
    for (const { members, medoid, cost, silhouette } of found.clusters) {
      const totalOf = (i) => sum(members, (j) => d[i][j]);
      expect(totalOf(medoid)).toBe(Math.min(...members.map(totalOf)));
      expect(cost).toBeCloseTo(sum(members, totalOf) / 2, 9);
      expect(Math.abs(silhouette)).toBeLessThanOrEqual(members.length === 1 || k === 1 ? 0 : 1);
    }
  });
});

test('objects outside a sample join their cheapest cluster, and the estimate is near the true objective', () => {
  const problem = new Problem(IRIS, { metric: 'euclidean' }, 75);
  const { sample } = problem;
  const d = dissimilarities(UCI_IRIS.rows, 'euclidean');
  const found = runToEnd(
    assess(
      problem,
      { k: 3, model: 'min-sum' },
      Int32Array.from(sample, (i) => SPECIES[i]),
    ),
  );
  const cheapest = (i) => {
    const costs = range(3).map((cluster) => sum(sample, (j) => (SPECIES[j] === cluster ? d[i][j] : 0)));
    return costs.indexOf(Math.min(...costs));
  };
  expect([...found.labels]).toEqual(range(150).map((i) => (sample.includes(i) ? SPECIES[i] : cheapest(i))));
  expect(found.objective / objective(d, [...found.labels])).toBeCloseTo(1, 1);
});

test('effect sizes are Cohen’s d, and never NaN', () => {
  const column = UCI_IRIS.rows.map((row) => row[2]);
  const [own, rest] = [column.slice(0, 50), column.slice(50)];
  const pooled = Math.sqrt((49 * variance(own) + 99 * deviation(rest) ** 2) / 148);
  expect(effectSizes(IRIS, range(50))[2]).toBeCloseTo((mean(own) - mean(rest)) / pooled, 10);
  expect([
    ...effectSizes(
      featuresOf([
        [1, 5],
        [1, 5],
        [1, 7],
      ]),
      [2],
    ),
  ]).toEqual([0, Infinity]);
});

test('a name stays with its objects, and leaves a cluster that has become another', () => {
  const names = [{ name: 'tall', rows: [0, 1, 2, 3] }];
  expect(
    [
      [1, 2, 3],
      [0, 1],
      [0, 1, 2, 3, 4, 5, 6, 7],
    ].map((rows) => nameFor(rows, names)?.name),
  ).toEqual(['tall', undefined, undefined]);
});

test('under k-groups the objective is the literal one, and an object outside the sample goes where it adds least', () => {
  const { unit } = randomStream(4, 0);
  const rows = range(40).map(() => [unit(), unit()]);
  const d = dissimilarities(rows, 'euclidean');
  const scope = { k: 3, model: 'k-groups', metric: 'euclidean' };
  const labelsOf = (objects) => objects.map((i) => Number(rows[i][0] > 0.2) + Number(rows[i][0] > 0.85));
  const all = labelsOf(range(40));
  const whole = runToEnd(assess(new Problem(featuresOf(rows), scope), scope, Int32Array.from(all)));
  expect(whole.objective).toBeCloseTo(objective(d, all, 'k-groups'), 10);

  const problem = new Problem(featuresOf(rows), scope, 25);
  const solved = labelsOf(problem.sample);
  const { labels } = runToEnd(assess(problem, scope, Int32Array.from(solved)));
  for (const object of range(40).filter((i) => !problem.sample.includes(i))) {
    const objects = [...problem.sample, object];
    const among = objects.map((i) => objects.map((j) => d[i][j]));
    expect(labels[object]).toBe(minIndex(range(3), (g) => objective(among, [...solved, g], 'k-groups')));
  }
});
