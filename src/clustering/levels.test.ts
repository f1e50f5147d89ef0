import { range } from 'd3';
import { expect, test } from 'vitest';
import { correctedRand } from '../analysis/crand.ts';
import { dataSetOf } from '../data/data-set.ts';
import { bell } from '../data/shapes.ts';
import { classesFrom } from '../data/side.ts';
import { solve } from '../methods/grasp/search.ts';
import { featuresOf } from '../problem/literal/cases.ts';
import { UCI_IRIS } from '../problem/literal/iris.ts';
import { Partition } from '../problem/partition.ts';
import { Problem } from '../problem/problem.ts';
import { randomStream } from '../problem/random.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { colourLevels } from './colours.ts';
import { findLevels } from './levels.ts';
import { findClusters, resultOf } from './solve.ts';

/** Two types, far apart, in three states each. */
function nested(n) {
  const random = randomStream(3, n);
  return featuresOf(
    range(n).map((i) => [
      60 * (i % 2) + 10 * (i % 3 === 1) + bell(random),
      10 * (i % 3 === 2) + bell(random),
    ]),
  );
}
const levelsOf = (features) =>
  runToEnd(findLevels(new Problem(features, DEFAULT_SETTINGS), dataSetOf(features), 'k-groups'));

test.each([120, 1200])('both levels of %i nested objects are marked, and hold their groups', (n) => {
  const { marked, all } = levelsOf(nested(n));
  // Two gains most, but six has valleys throughout.
  expect(marked.slice(0, 2)).toEqual([6, 2]);
  for (const k of [2, 6])
    expect(
      correctedRand(
        all.find((level) => level.k === k).labels,
        range(n).map((i) => i % k),
      ),
    ).toBe(1);
});

test('every level is within 1% of what the full search finds', () => {
  const features = featuresOf(UCI_IRIS.rows);
  const { matrix } = new Problem(features, DEFAULT_SETTINGS);
  for (const { k, labels } of levelsOf(features).all) {
    const settings = { ...DEFAULT_SETTINGS, model: 'k-groups', k };
    const { objective } = Partition.of(matrix, settings, labels);
    expect(objective).toBeLessThan(1.01 * solve(matrix, settings).best.objective);
  }
});

test('the climb ends where only noise is left to cut, and not before a finer level', () => {
  const random = randomStream(5, 0);
  const groups = (count) => {
    const centres = range(count).map(() => range(60).map(() => bell(random)));
    return featuresOf(range(1000).map((i) => centres[i % count].map((centre) => centre + bell(random))));
  };
  expect(levelsOf(groups(3)).marked).toEqual([3, 2]);
  expect(levelsOf(groups(24)).marked[0]).toBe(24);
});

test('copies and tiny tables have levels too', () => {
  expect(levelsOf(featuresOf(range(30).map((i) => [i % 3]))).marked[0]).toBe(3);
  expect(levelsOf(featuresOf(range(90).map((i) => [50 * (i % 2) + (i % 5)]))).marked[0]).toBe(2);
  for (const n of [2, 3, 4, 9]) expect(levelsOf(featuresOf(range(n).map(() => [1]))).marked).toEqual([2]);
});

test('the suggested k ignores the classes, and the output has ids and levels, best first', () => {
  const plain = dataSetOf(nested(60));
  const classes = [
    classesFrom(
      'replicate',
      range(60).map((i) => String(i % 5)),
    ),
  ];
  const [without, withClasses] = [plain, { ...plain, rows: { ...plain.rows, classes } }].map((data) =>
    resultOf(runToEnd(findClusters(data, { suggest: true, paths: false, scale: 'none' }))),
  );
  expect(withClasses.levels).toEqual(without.levels);
  expect(without.levels[0]).toEqual({ k: without.suggested.k, labels: without.labels });
  expect(without.levels.map(({ labels }) => new Set(labels).size)).toEqual(without.levels.map(({ k }) => k));
  expect(without.ids).toEqual(plain.rows.ids);
});

test('a cluster that a level leaves whole keeps its colour, however it is numbered', () => {
  const level = (...labels) => ({ k: new Set(labels).size, labels: Int32Array.from(labels) });
  const [two, three, four] = [level(0, 0, 0, 0, 1, 1), level(2, 2, 2, 0, 1, 1), level(3, 3, 1, 2, 0, 0)];
  const coloursAt = (shown) =>
    [...shown.labels].map((cluster) => colourLevels(two, [two, three, four], shown).shown.colours[cluster]);
  expect([two, three, four].map(coloursAt)).toEqual([
    [0, 0, 0, 0, 1, 1],
    [0, 0, 0, 2, 1, 1],
    [0, 0, 3, 2, 1, 1],
  ]);
});
