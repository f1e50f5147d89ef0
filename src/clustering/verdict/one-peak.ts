import { cumsum, minIndex, range } from 'd3';
import { log2 } from '../../data/log2.ts';

/** A feature with fewer values is a scale of steps, and keeps them. */
const FEWEST_VALUES = 12;

/**
 * Sorted values, spaced anew so that their density has one peak. The gaps between neighbours are made to shrink and
 * then to grow, and are changed as little as that allows. Skew and flatness stay, and the valley between two groups goes.
 */
export function withOnePeak(sorted: Float64Array): Float64Array {
  if (new Set(sorted).size < FEWEST_VALUES && new Set(sorted).size < sorted.length) return sorted;
  const gaps = range(1, sorted.length).map((at) => sorted[at] - sorted[at - 1]);
  // Tied values would have an infinite density.
  const pad = (sorted.at(-1)! - sorted[0]) / gaps.length / 10;
  const [fromLeft, fromRight] = [gaps, gaps.toReversed()].map((each) => shrinking(each, pad).misfits);
  const peak = minIndex(fromLeft, (misfit, at) => misfit + fromRight[gaps.length - at]);
  const [left, right] = [gaps.slice(0, peak), gaps.slice(peak).toReversed()].map((each) =>
    shrinking(each, pad),
  );
  return cumsum([sorted[0], ...left.gaps, ...right.gaps.toReversed()]);
}

/** Pools adjacent violators, so that no gap is larger than the one before. `misfits` are those of each first so many. */
function shrinking(gaps: number[], pad: number): { gaps: number[]; misfits: number[] } {
  const pools: { sum: number; count: number }[] = [];
  const misfits = [0];
  // Minus the logarithm of the likelihood.
  const misfitOf = ({ sum, count }: (typeof pools)[number]) => count * log2(sum / count + pad);
  for (const gap of gaps) {
    const pool = { sum: gap, count: 1 };
    let misfit = misfits.at(-1)!;
    while (pools.length > 0 && pools.at(-1)!.sum / pools.at(-1)!.count < pool.sum / pool.count) {
      const last = pools.pop()!;
      misfit -= misfitOf(last);
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
    misfits.push(misfit + misfitOf(pool));
  }
  return { gaps: pools.flatMap(({ sum, count }) => Array<number>(count).fill(sum / count)), misfits };
}
