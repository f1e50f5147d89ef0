import { mean, range } from 'd3';
import { expect, test } from 'vitest';
import { randomStream } from '../../problem/random.ts';
import { drawAlpha, recordAlpha, UNTRIED_ALPHAS } from './reactive-alpha.ts';

test('each α is drawn in proportion to (best / its mean)¹⁰', () => {
  let records = UNTRIED_ALPHAS;
  for (const { alpha } of UNTRIED_ALPHAS) {
    for (const objective of alpha === 0.3 ? [100, 100] : [110, 130])
      records = recordAlpha(records, alpha, objective);
  }
  const random = randomStream(1, 0);
  const share = mean(range(40_000), () => Number(drawAlpha(records, 100, random) === 0.3));
  expect(share).toBeCloseTo(1 / (1 + 10 * (100 / 120) ** 10), 2);
});
