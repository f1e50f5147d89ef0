import { expect, test } from 'vitest';
import { StallCounter } from './stopping.ts';

function lengths(leastGain, bests) {
  const stall = new StallCounter({ leastGain });
  return bests.map((best) => (stall.note(best), stall.length));
}

test('small gains end a stall only once they add up, and by default any gain does', () => {
  const bests = [100, 100, 99.6, 99.2, 98.8, 98.8];
  expect(lengths(1, bests)).toEqual([0, 1, 2, 3, 0, 1]);
  expect(lengths(0, bests)).toEqual([0, 1, 0, 0, 0, 1]);
});
