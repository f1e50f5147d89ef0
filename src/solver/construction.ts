import { range, sum } from 'd3';
import { EdgeList, gatherEdges, pairCount, sampleEdges, selectHeaviest } from './edges.ts';
import type { DissimilarityMatrix } from './matrix.ts';
import type { Random } from './random.ts';
import type { Labels } from './solution.ts';
import type { Observer } from './steps.ts';

/** With fewer objects, L holds every remaining edge; from here on, at most a tenth of the complete graph. */
const SHORT_LIST_FROM = 15;
const SAMPLE_ABOVE = 200;
const SAMPLE_SIZE = 512;

interface ConstructionSettings {
  k: number;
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
  const longestList = n < SHORT_LIST_FROM ? pairCount(n) : Math.floor(pairCount(n) / 10);
  const capacity = settings.candidateEdges === 'sample' && n > SAMPLE_ABOVE ? SAMPLE_SIZE : pairCount(n);
  const candidates = new EdgeList(capacity);
  const list = new EdgeList(Math.min(capacity, longestList));

  while (clusters.length < settings.k) {
    const remaining = sum(clusters, (members) => pairCount(members.length));
    if (remaining > capacity) sampleEdges(matrix, clusters, candidates, random);
    else gatherEdges(matrix, clusters, candidates);

    // L takes the same share of a sample as it would of all the remaining edges.
    const share = Math.min(1, longestList / remaining);
    selectHeaviest(candidates, Math.round(share * candidates.count), list);

    const alpha = settings.alpha === 'random' ? random.unit() : settings.alpha;
    const { rcl, ...bounds } = restrict(list, alpha);

    const drawn = rcl[random.below(rcl.length)];
    const i = list.from[drawn];
    const j = list.to[drawn];
    const sides = divide(matrix, clusters[labels[i]], i, j);
    observe?.({ type: 'split', candidates, remaining, list, rcl, alpha, ...bounds, i, j, sides });

    // The edges between the two sides are eliminated: they are inside no cluster now.
    clusters[labels[i]] = sides[0];
    for (const object of sides[1]) labels[object] = clusters.length;
    clusters.push(sides[1]);
  }
  return labels;
}

/** The restricted candidate list: α = 0 admits only the heaviest edges of L, and α = 1 all of them. */
function restrict(list: EdgeList, alpha: number) {
  let cmin = Infinity;
  let cmax = 0;
  for (let e = 0; e < list.count; e++) {
    cmin = Math.min(cmin, list.weights[e]);
    cmax = Math.max(cmax, list.weights[e]);
  }
  // At α = 1 the formula can round to just above cmin.
  const threshold = alpha === 1 ? cmin : cmax - alpha * (cmax - cmin);
  const rcl: number[] = [];
  for (let e = 0; e < list.count; e++) if (list.weights[e] >= threshold) rcl.push(e);
  return { rcl, cmin, cmax, threshold };
}

/** Each member joins i if it is nearer to i, else j. The ends themselves always part, also at weight 0. */
function divide(matrix: DissimilarityMatrix, members: number[], i: number, j: number): [number[], number[]] {
  const sides: [number[], number[]] = [[], []];
  for (const member of members) {
    const joinsI = member === i || matrix.at(i, member) < matrix.at(j, member);
    sides[joinsI ? 0 : 1].push(member);
  }
  return sides;
}
