import { range } from 'd3';
import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import type { Random } from '../../problem/random.ts';
import type { Labels } from '../../problem/solution.ts';
import type { Model } from '../../settings/search.ts';
import { listerFor } from './edge-lister.ts';
import type { EdgeList } from './edges.ts';
import type { Observer } from './steps.ts';

interface ConstructionSettings {
  k: number;
  model: Model;
  alpha: number | 'random';
  candidateEdges: 'sample' | 'all';
}

/** Edge elimination: starts from one clique, and splits a clique at a heavy edge until there are k. */
export function construct(
  matrix: DissimilarityMatrix,
  settings: ConstructionSettings,
  random: Random,
  observe?: Observer,
): Labels {
  const { n } = matrix;
  const labels = new Int32Array(n);
  const clusters = [range(n)];
  const lister = listerFor(matrix, settings);

  while (clusters.length < settings.k) {
    const { list, candidates, remaining } = lister.listHeaviest(clusters, random);

    const alpha = settings.alpha === 'random' ? random.unit() : settings.alpha;
    const { rcl, cmin, cmax, threshold } = restrict(list, alpha);

    const drawn = rcl[random.below(rcl.length)];
    const i = list.from[drawn];
    const j = list.to[drawn];
    const sides = divide(matrix, clusters[labels[i]], i, j);
    observe?.({ type: 'split', candidates, remaining, list, rcl, alpha, cmin, cmax, threshold, i, j, sides });

    // The edges between the two sides are eliminated: they are inside no cluster now.
    clusters[labels[i]] = sides[0];
    for (const object of sides[1]) labels[object] = clusters.length;
    clusters.push(sides[1]);
  }
  return labels;
}

/** The restricted candidate list: α = 0 admits only the heaviest edges of L, and α = 1 all of them. */
export function restrict(list: EdgeList, alpha: number) {
  let cmin = Infinity;
  let cmax = 0;
  for (let e = 0; e < list.count; e++) {
    if (list.weights[e] < cmin) cmin = list.weights[e];
    if (list.weights[e] > cmax) cmax = list.weights[e];
  }
  // At α = 1 the formula can round to just above cmin.
  const threshold = alpha === 1 ? cmin : cmax - alpha * (cmax - cmin);
  const rcl: number[] = [];
  for (let e = 0; e < list.count; e++) if (list.weights[e] >= threshold) rcl.push(e);
  return { rcl, cmin, cmax, threshold };
}

/**
 * Splits a cluster at the edge i–j: each member joins i if it is nearer to i, else j. The objects i and j
 * always end up on different sides, even if their dissimilarity is 0.
 */
export function divide(
  matrix: DissimilarityMatrix,
  members: number[],
  i: number,
  j: number,
): [number[], number[]] {
  const sides: [number[], number[]] = [[], []];
  for (const member of members) {
    const joinsI = member === i || matrix.at(i, member) < matrix.at(j, member);
    sides[joinsI ? 0 : 1].push(member);
  }
  return sides;
}
