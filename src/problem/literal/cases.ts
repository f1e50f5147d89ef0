import fc from 'fast-check';
import type { Metric } from '../../settings/search.ts';
import { computeMatrix } from '../dissimilarity.ts';
import type { Features } from '../features.ts';
import { dissimilarities, type Table } from './literal.ts';

/** Checks a property on seeded cases, so that a failure repeats. */
export function forAll<Case>(cases: fc.Arbitrary<Case>, check: (example: Case) => void, numRuns = 100): void {
  fc.assert(fc.property(cases, check), { seed: 2011, numRuns });
}

export function featuresOf(rows: Table): Features {
  return { n: rows.length, width: rows[0].length, values: Float64Array.from(rows.flat()) };
}

export function tables(cell: fc.Arbitrary<number>, mostRows: number, mostColumns = 3): fc.Arbitrary<Table> {
  return fc.integer({ min: 1, max: mostColumns }).chain((width) => {
    const row = fc.array(cell, { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 2, maxLength: mostRows, size: 'max' });
  });
}

/** Labels that use each of k clusters. */
export function labellings(n: number, k: number): fc.Arbitrary<number[]> {
  return fc
    .array(fc.nat(k - 1), { minLength: n - k, maxLength: n - k })
    .chain((rest) => fc.shuffledSubarray([...Array(k).keys(), ...rest], { minLength: n }));
}

export function instance(rows: Table, metric: Metric) {
  return { d: dissimilarities(rows, metric), matrix: computeMatrix(featuresOf(rows), metric) };
}

/**
 * Small whole numbers, a k, two clusterings and a seed. Under the city block distance every sum is exact and
 * ties abound, so the solver must agree with the literal version move for move.
 */
export function problems(mostObjects: number) {
  return tables(fc.nat(12), mostObjects).chain((rows) =>
    fc.integer({ min: 1, max: Math.min(5, rows.length) }).chain((k) =>
      fc.record({
        rows: fc.constant(rows),
        k: fc.constant(k),
        first: labellings(rows.length, k),
        second: labellings(rows.length, k),
        seed: fc.nat(),
      }),
    ),
  );
}
