import { mean, range } from 'd3';
import { expect, test } from 'vitest';
import { drawWeighted, randomStream } from './random.ts';

test('first draws are spread evenly over small seeds and over streams', () => {
  for (const streamOf of [(at) => randomStream(at, 0), (at) => randomStream(1, at)]) {
    const draws = range(4000).map((at) => streamOf(at).below(4));
    for (const value of range(4)) expect(mean(draws, (draw) => Number(draw === value))).toBeCloseTo(0.25, 1);
  }
});

test('weighted draws follow their weights and never pick a weight of zero', () => {
  const random = randomStream(1, 0);
  const draws = range(4000).map(() => drawWeighted([0, 3, 0, 1, 0], 4, random));
  expect(new Set(draws)).toEqual(new Set([1, 3]));
  expect(mean(draws, (draw) => Number(draw === 1))).toBeCloseTo(0.75, 1);
});
