import { cross, mean, range } from 'd3';
import { expect, test } from 'vitest';
import { bell } from '../../data/shapes.ts';
import { computeMatrix } from '../../problem/dissimilarity.ts';
import { randomStream } from '../../problem/random.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { DEFAULT_SETTINGS } from '../../settings/search.ts';
import { plainText } from '../../text/sentence.ts';
import { correctedRand } from '../../analysis/crand.ts';
import { NOISE, noiseTable, openAndCheck, plantedTable } from './cases.ts';
import { HOLDS } from './check.ts';
import { chooseK } from './choose-k.ts';
import { withOnePeak } from './one-peak.ts';
import { describeCheck } from './words.ts';

test('of tables without groups, at most 1 in 20 is called clear', () => {
  const checks = cross(Object.keys(NOISE), [2, 4, 12, 80], (kind, width) =>
    openAndCheck(noiseTable(kind, 50, width, 3)),
  );
  const having = (verdict) => checks.filter((check) => check.verdict === verdict);
  expect(having('clear').length).toBeLessThanOrEqual(checks.length / 20);
  expect(having('none').length).toBeGreaterThanOrEqual(0.8 * checks.length);
  expect(plainText(describeCheck(having('none')[0]))).toMatch(/^No more than chance would give/);
}, 60_000);

test('unequal groups are found, counted and called clear 9 times in 10', () => {
  const found = range(10).filter((seed) => {
    const { features, groups } = plantedTable([40, 16, 8], [2, 6, 80][seed % 3], 20 + seed);
    const { k, labels, verdict } = openAndCheck(features);
    return k === 3 && correctedRand(labels, groups) === 1 && verdict === 'clear';
  });
  expect(found.length).toBeGreaterThanOrEqual(9);
}, 60_000);

test('many round groups in many features are counted, though paths flatten their silhouette', () => {
  const ks = range(4).map((seed) => {
    const random = randomStream(seed, 0);
    const centres = range(8).map(() => range(20).map(() => 1.2 * bell(random)));
    const values = Float64Array.from(
      cross(range(600), range(20), (i, f) => centres[i % 8][f] + bell(random)),
    );
    const settings = { ...DEFAULT_SETTINGS, model: 'k-groups', paths: true };
    return runToEnd(chooseK({ n: 600, width: 20, values }, { settings })).k;
  });
  // Now and then two random centres lie close enough to pass for one group.
  expect(ks.filter((k) => k === 8).length).toBeGreaterThanOrEqual(3);
});

test('of a group cut in two, a half does not hold, and the right k is named', () => {
  const { features, groups } = plantedTable([70, 15], 5, 4);
  const check = openAndCheck(features, 3);
  const small = check.labels[groups.indexOf(1)];
  expect(check.stability.clusters[small]).toBeGreaterThan(0.95);
  expect(Math.min(...check.stability.clusters)).toBeLessThan(HOLDS);
  const { objects } = check.stability;
  expect(mean(objects.slice(70))).toBeGreaterThan(mean(objects.slice(0, 70)) + 0.1);
  expect(check.verdict).toBe('weak');
  expect(plainText(describeCheck(check))).toContain('k = 2 fits better');
});

test('the verdict says how many objects its silhouette comes from', () => {
  const sentenceFor = (sizes) =>
    plainText(describeCheck(openAndCheck(plantedTable(sizes, 2, 1).features, 2)));
  expect(sentenceFor([30, 10])).toContain('in short runs on 40 objects');
  expect(sentenceFor([300, 100])).toContain('in short runs on 300 objects');
});

test('a matrix is judged by resampling alone, and told so', () => {
  const { features } = plantedTable([20, 10], 3, 1);
  const matrix = computeMatrix(features, 'euclidean');
  const values = Float64Array.from(cross(range(30), range(30), (i, j) => matrix.at(i, j)));
  const check = openAndCheck({ n: 30, width: 30, values, isMatrix: true }, 2);
  expect(check.chance).toBeUndefined();
  expect(plainText(describeCheck(check))).toContain('chance was not tested');
});

test('a handful of objects gets no verdict', () => {
  const check = openAndCheck(plantedTable([3, 3], 2, 1).features, 2);
  expect(check.verdict).toBe('none');
  expect(plainText(describeCheck(check))).toContain('Too few objects');
});

test('one peak closes the valley between two groups, and keeps a skewed distribution', () => {
  const twoGroups = Float64Array.from(range(40), (i) => (i < 20 ? i : 100 + i));
  const closed = withOnePeak(twoGroups);
  expect(Math.max(...range(39).map((i) => closed[i + 1] - closed[i]))).toBeLessThan(10);
  expect(closed.at(-1)).toBeCloseTo(139);
  const skewed = Float64Array.from(range(40), (i) => i * i);
  expect(withOnePeak(skewed)).toEqual(skewed);
});
