import { expect, test } from 'vitest';
import { forAll, problems } from '../problem/literal/cases.ts';
import { correctedRand } from './crand.ts';

test('agrees with the form that counts pairs one by one', () => {
  forAll(problems(20), ({ first, second }) => {
    const counts = [0, 0, 0, 0];
    for (let i = 0; i < first.length; i++) {
      for (let j = 0; j < i; j++) counts[2 * (first[i] === first[j]) + (second[i] === second[j])]++;
    }
    const [neither, b, a, both] = counts;
    const expected =
      a + b === 0
        ? 1
        : (2 * (neither * both - a * b)) / ((neither + a) * (a + both) + (neither + b) * (b + both));
    expect(correctedRand(Int32Array.from(first), Int32Array.from(second))).toBeCloseTo(expected, 12);
  });
});

test('leaves out objects of unknown class', () => {
  expect(correctedRand(Int32Array.of(0, 0, 1, 1, 0), Int32Array.of(1, 1, 0, 0, -1))).toBe(1);
});
