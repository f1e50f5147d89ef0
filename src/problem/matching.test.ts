import { expect, test } from 'vitest';
import { forAll, problems } from './literal/cases.ts';
import * as literal from './literal/literal.ts';
import { difference } from './matching.ts';

test('the difference is the least over all namings, so names do not matter', () => {
  forAll(problems(25), ({ k, first, second }) => {
    const renamed = second.map((label) => (label + 1) % k);
    for (const other of [second, renamed]) {
      expect(difference(Int32Array.from(first), Int32Array.from(other), { k, matchLabels: true })).toBe(
        literal.difference(first, second, k),
      );
    }
  });
});

test('without matching, names count', () => {
  expect(difference(Int32Array.of(0, 0, 1), Int32Array.of(1, 1, 0), { k: 2, matchLabels: false })).toBe(3);
});
