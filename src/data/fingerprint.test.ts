import { expect, test } from 'vitest';
import { fingerprint } from './fingerprint.ts';

// Projects store fingerprints: another formula would mark all their experiments as made on an earlier reading.
test('a fingerprint stays what saved projects hold', () => {
  const data = { n: 2, values: Float64Array.of(1, -2.5, NaN, 4) };
  expect(fingerprint({ ...data, rows: { classes: [] } })).toBe('2-izdjzg');
  expect(fingerprint({ ...data, rows: { classes: [{ labels: [0, 1] }] } })).toBe('2-rsrvxy');
});
