// Squares of numbers below 1e-154 underflow, and fourth powers of those above 1e77 overflow. Multiplying by a power of
// two is exact, so such numbers are worked on in another unit, and the results for all others keep their bits.
import { deviation } from 'd3';
import { InputError } from '../text/input-error.ts';
import type { Features } from './features.ts';

const [SMALL, LARGE, FINEST] = [1e-30, 1e30, 1e-150];

/** The largest size among the finite values. */
export function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size > largest && size < Infinity) largest = size;
  }
  return largest;
}

/** The power of two that brings a size near to 1, or 1 itself if the size is ordinary. */
export function rescalingOf(size: number): number {
  let factor = 1;
  if (size > LARGE && size < Infinity) while (size * factor > 1) factor /= 2;
  else if (size < SMALL && size > 0) while (size * factor < 1 && factor < 1e300) factor *= 2;
  return factor;
}

/** The values in a unit that makes them ordinary, for results that have no unit. */
export function rescaled(values: Float64Array): Float64Array {
  const factor = rescalingOf(largestSize(values));
  return factor === 1 ? values : values.map((value) => value * factor);
}

/**
 * What to multiply values by before their differences are squared. If some are tiny, it is as much as the largest can
 * take, so that both can be measured in one table.
 */
export function rescalingForSquares(values: Float64Array): number {
  for (let at = 0; at < values.length; at++)
    if (Math.abs(values[at]) < 1e-120 && values[at] !== 0)
      return rescalingOf(largestSize(values) * 1e-145 || Number.MIN_VALUE);
  return 1;
}

/** The standard deviation, at any magnitude. */
export function deviationOf(values: Float64Array | number[]): number | undefined {
  const factor = rescalingOf(largestSize(values));
  if (factor === 1) return deviation(values);
  const spread = deviation(values, (value: number) => value * factor);
  return spread && spread / factor;
}

/** Throws an InputError if the objects differ, but so little that the squares of their differences cannot be held. */
export function checkSquarable({ width, values }: Features, name: string): void {
  let largest = 0;
  for (let at = width; at < values.length && largest < FINEST; at++)
    largest = Math.max(largest, Math.abs(values[at] - values[at % width]));
  if (largest > 0 && largest < FINEST)
    throw new InputError(
      `${name} needs squares, and those of differences below 10⁻¹⁵⁰ are too small to hold. Scale the features, or multiply the values.`,
    );
}
