import { sum } from 'd3';
import { drawWeighted, type Random } from '../../problem/random.ts';
import type { Labels } from '../../problem/solution.ts';

export type Distance = (a: Float64Array, b: Float64Array) => number;

/**
 * A limit on the passes of k-means and k-medians. They can cycle if the kind of centre does not minimise the
 * chosen distance.
 */
export const MOST_PASSES = 100;

export function squaredDistance(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let f = 0; f < a.length; f++) total += (a[f] - b[f]) * (a[f] - b[f]);
  return total;
}

/** k-means++: each next seed is drawn in proportion to its distance from the seeds so far, and takes the objects nearest to it. */
export function seedClusters(rows: Float64Array[], k: number, distance: Distance, random: Random): Labels {
  const labels = new Int32Array(rows.length);
  const nearest = rows.map(() => Infinity);
  const seeds = new Set<number>();
  for (let cluster = 0; cluster < k; cluster++) {
    const total = sum(nearest);
    // At first, and when only copies of the seeds are left, all free objects are equally likely.
    const weights = total > 0 && total < Infinity ? nearest : rows.map((_, i) => Number(!seeds.has(i)));
    const seed = drawWeighted(weights, sum(weights), random);
    rows.forEach((row, i) => {
      const toSeed = i === seed ? 0 : distance(row, rows[seed]);
      if (i === seed || toSeed < nearest[i]) [labels[i], nearest[i]] = [cluster, toSeed];
    });
    seeds.add(seed);
  }
  return labels;
}
