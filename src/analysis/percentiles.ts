import { quantileSorted } from 'd3';

/** The 5th, 25th, 50th, 75th and 95th percentiles. */
export function percentilesOf(values: ArrayLike<number>): number[] {
  const sorted = Float64Array.from(values).sort();
  return [0.05, 0.25, 0.5, 0.75, 0.95].map(
    (share) => quantileSorted(sorted as unknown as number[], share) ?? NaN,
  );
}
