import { bestRenaming } from '../problem/matching.ts';
import type { Labels } from '../problem/solution.ts';

/** For each object, the share of other runs that put it in its cluster, once their clusters are matched to these. */
export function stabilityOf(labels: Labels, others: Labels[], k: number): Float64Array {
  const stays = new Float64Array(labels.length);
  for (const other of others) {
    const renaming = bestRenaming(other, labels, k);
    labels.forEach((cluster, i) => (stays[i] += Number(renaming[other[i]] === cluster)));
  }
  return stays.map((count) => count / others.length);
}
