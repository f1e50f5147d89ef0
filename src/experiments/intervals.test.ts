import { mean, min, range } from 'd3';
import { expect, test } from 'vitest';
import { randomStream } from '../problem/random.ts';
import { againstBest, againstControl } from './intervals.ts';
import { criticalT } from './student.ts';

const scoresOf = (values) => ({ bySeed: new Map(values.entries()) });

test.each([
  [0.05, 1, 12.706204736432095],
  [0.05, 5, 2.5705818366147395],
  [0.05, 29, 2.045229642132703],
  [0.05 / 47, 29, 3.63613182259349],
  [0.01, 120, 2.617421144765004],
  [0.05 / 143, 6, 7.250754684637235],
])('t for a chance of %f and %i degrees of freedom is that of SciPy', (chance, degrees, expected) => {
  expect(criticalT(chance, degrees)).toBeCloseTo(expected, 7);
});

test('differences are paired by seed, and need six of them', () => {
  const control = [5, 1, 4, 2, 6, 3];
  const bySeed = new Map(
    [...control.entries()].map(([seed, score]) => [seed, score + (seed % 2)]).toReversed(),
  );
  const { estimate, high } = againstControl([scoresOf(control), { bySeed }], 0, 0.1)[1];
  // The squares about the mean add up to 1.5, and the wider side spans 5.
  expect([estimate, high - estimate]).toEqual([0.5, expect.closeTo(2.570582 * Math.sqrt(26.5 / 5 / 6), 5)]);
  expect(againstControl([scoresOf(control.slice(1)), { bySeed }], 0, 0.1)).toBeUndefined();
});

test.each([
  ['even noise', [0, 0, 0.1, 0.3, 1], (random, loss) => loss + random.unit() - 0.5],
  ['48 alike', Array(48).fill(0), (random) => random.unit() - 0.5],
  ['ties with rare misses', [0.02, 0.1, 0.2, 0.3], (random, loss) => Number(random.unit() < loss)],
])('on %s, all intervals hold together in 95 of 100 experiments', (_, losses, draw) => {
  const held = range(300).map((salt) => {
    const random = randomStream(salt, 0);
    const scores = losses.map((loss) => scoresOf(range(20).map(() => draw(random, loss))));
    const holds = (intervals, base) =>
      intervals.every(({ low, high }, at) => low <= losses[at] - base && losses[at] - base <= high);
    return [holds(againstControl(scores, 1, 0.1), losses[1]), holds(againstBest(scores, 0.1), min(losses))];
  });
  for (const kind of [0, 1]) expect(mean(held, (each) => Number(each[kind]))).toBeGreaterThanOrEqual(0.95);
});
