import { range } from 'd3';
import type { Dendrogram, Merge } from '../../problem/dendrogram.ts';
import { pairCount } from '../../problem/solution.ts';

export type Linkage = 'single' | 'complete' | 'average' | 'ward';

/** Lance and Williams: the dissimilarity from a third cluster c to the union of a and b. Ward's works on squares. */
const UPDATES: Record<
  Linkage,
  (ac: number, bc: number, ab: number, a: number, b: number, c: number) => number
> = {
  single: (ac, bc) => Math.min(ac, bc),
  complete: (ac, bc) => Math.max(ac, bc),
  average: (ac, bc, _, a, b) => (a * ac + b * bc) / (a + b),
  ward: (ac, bc, ab, a, b, c) => ((a + c) * ac + (b + c) * bc - c * ab) / (a + b + c),
};

/**
 * Joins the two nearest clusters until one is left, by the nearest-neighbour chain (Murtagh 1983): follow nearest
 * neighbours until two are each other's, and join those. That takes O(n²) time.
 */
export function agglomerate(
  n: number,
  dissimilarity: (i: number, j: number) => number,
  linkage: Linkage,
): Dendrogram {
  const placeOf = (i: number, j: number) => (i > j ? (i * (i - 1)) / 2 + j : (j * (j - 1)) / 2 + i);
  const d = new Float64Array(pairCount(n));
  for (let i = 0, at = 0; i < n; i++) for (let j = 0; j < i; j++) d[at++] = dissimilarity(i, j);

  // Each cluster is identified by the index of one of its objects.
  const active = range(n);
  const sizes = new Int32Array(n).fill(1);
  const heights = new Float64Array(n);
  const update = UPDATES[linkage];
  const joins: Merge[] = [];
  const chain: number[] = [];
  while (active.length > 1) {
    if (chain.length === 0) chain.push(active[0]);
    const a = chain.at(-1)!;
    // On a tie, prefer the previous cluster of the chain. Otherwise the chain could cycle.
    let b = chain.at(-2) ?? active[active[0] === a ? 1 : 0];
    let least = d[placeOf(a, b)];
    for (const c of active) {
      if (c !== a && d[placeOf(a, c)] < least) least = d[placeOf(a, (b = c))];
    }
    if (b !== chain.at(-2)) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    const [gone, kept] = a < b ? [a, b] : [b, a];
    active.splice(active.indexOf(gone), 1);
    for (const c of active) {
      if (c !== kept)
        d[placeOf(kept, c)] = update(d[placeOf(a, c)], d[placeOf(b, c)], least, sizes[a], sizes[b], sizes[c]);
    }
    sizes[kept] += sizes[gone];
    // Rounding must not put a merge below those that it contains.
    heights[kept] = Math.max(least, heights[a], heights[b]);
    joins.push({ left: gone, right: kept, height: heights[kept] });
  }

  const nodes = range(n);
  return joins
    .sort((first, second) => first.height - second.height)
    .map(({ left, right, height }, place) => {
      const merge = { left: nodes[left], right: nodes[right], height };
      nodes[right] = n + place;
      return merge;
    });
}
