import { sum } from 'd3';
import { pairCount, type Labels } from '../problem/solution.ts';

/**
 * The corrected (adjusted) Rand index of Hubert and Arabie: 1 when clusters and classes agree, and about 0 for
 * a chance clustering. Objects whose class is unknown (−1) are left out.
 */
export function correctedRand(clusters: Labels, classes: Labels): number {
  const byCluster = new Map<number, number>();
  const byClass = new Map<number, number>();
  const byBoth = new Map<number, number>();
  const count = (counts: Map<number, number>, key: number) => counts.set(key, (counts.get(key) ?? 0) + 1);
  classes.forEach((known, i) => {
    if (known < 0) return;
    count(byCluster, clusters[i]);
    count(byClass, known);
    count(byBoth, known * clusters.length + clusters[i]);
  });

  const [inCluster, inClass, inBoth] = [byCluster, byClass, byBoth].map((counts) =>
    sum(counts.values(), pairCount),
  );
  const expected = (inCluster * inClass) / Math.max(1, pairCount(sum(byClass.values())));
  const most = (inCluster + inClass) / 2;
  // Both are one cluster, or both all singletons: they agree, though the formula is 0 / 0.
  return most === expected ? 1 : (inBoth - expected) / (most - expected);
}
