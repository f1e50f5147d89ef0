import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../problem/literal/cases.ts';
import { kthSmallest } from './select.ts';

test('selection agrees with sorting, with ties and at any mix of scales', () => {
  const weight = fc.oneof(fc.nat(5), fc.double({ min: 0, max: 1e100, noNaN: true }));
  forAll(
    fc.tuple(fc.array(weight, { minLength: 1, maxLength: 400, size: 'max' }), fc.nat()),
    ([values, place]) => {
      const k = place % values.length;
      const value = values.toSorted((a, b) => a - b)[k];
      expect(kthSmallest(Float64Array.from(values), k)).toEqual({
        value,
        larger: values.filter((each) => each > value).length,
      });
    },
  );
});
