import { range, shuffler, sort } from 'd3';
import { MOST_MATRIX_OBJECTS } from './matrix.ts';
import { randomStream } from './random.ts';

/** At most so many of the items, evenly spaced. */
export function thin<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  return range(most).map((at) => items[Math.floor(((at + 0.5) * items.length) / most)]);
}

/** Larger samples gain little and cost much: time grows with the square of the size. */
const USUAL_SAMPLE = 3000;

/**
 * The objects to solve, in order, unless that is all of them. The sample has a seed of its own, so that runs
 * with different seeds solve the same problem.
 */
export function chooseSample(n: number, wanted: number | 'auto'): number[] | undefined {
  const size = wanted === 'auto' ? (n > MOST_MATRIX_OBJECTS ? USUAL_SAMPLE : n) : wanted;
  return size < n ? sort(shuffler(randomStream(0, 0).unit)(range(n)).slice(0, size)) : undefined;
}

/** The size to try after there was no memory for the matrix of so many objects. */
export function smallerSample(n: number): number | undefined {
  return n > 200 ? Math.min(USUAL_SAMPLE, Math.floor(n / 2)) : undefined;
}
