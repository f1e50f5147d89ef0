import { quickselect, sum } from 'd3';
import type { DissimilarityMatrix } from './matrix.ts';
import { drawWeighted, type Random } from './random.ts';

/** Edges in flat arrays: edge e joins objects `from[e]` and `to[e]`, and weighs `weights[e]`. */
export class EdgeList {
  count = 0;
  readonly from: Uint16Array;
  readonly to: Uint16Array;
  readonly weights: Float64Array;

  constructor(capacity: number) {
    this.from = new Uint16Array(capacity);
    this.to = new Uint16Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  add(i: number, j: number, weight: number): void {
    this.from[this.count] = i;
    this.to[this.count] = j;
    this.weights[this.count++] = weight;
  }
}

/** The number of edges in a clique of this size. */
export function pairCount(size: number): number {
  return (size * (size - 1)) / 2;
}

/** Fills `into` with every edge inside a cluster. */
export function gatherEdges(matrix: DissimilarityMatrix, clusters: number[][], into: EdgeList): void {
  into.count = 0;
  for (const members of clusters) {
    for (let a = 0; a < members.length; a++) {
      const i = members[a];
      for (let b = a + 1; b < members.length; b++) into.add(i, members[b], matrix.at(i, members[b]));
    }
  }
}

/** Fills `into` to capacity with edges drawn uniformly, with replacement, from those inside clusters. */
export function sampleEdges(
  matrix: DissimilarityMatrix,
  clusters: number[][],
  into: EdgeList,
  random: Random,
): void {
  const edgeCounts = clusters.map((members) => pairCount(members.length));
  const total = sum(edgeCounts);
  into.count = 0;
  while (into.count < into.weights.length) {
    const members = clusters[drawWeighted(edgeCounts, total, random)];
    const a = random.below(members.length);
    const b = (a + 1 + random.below(members.length - 1)) % members.length;
    into.add(members[a], members[b], matrix.at(members[a], members[b]));
  }
}

/** Fills `into` with the `count` heaviest edges, in their order. Of equally light ones, the first get in. */
export function selectHeaviest(edges: EdgeList, count: number, into: EdgeList): void {
  // Selection finds the lightest weight that gets in, in linear time; a sort would do needless work.
  const weights = edges.weights.slice(0, edges.count);
  const boundary = edges.count - count;
  quickselect(weights, boundary);
  const lightest = weights[boundary];
  let placesForTies = 0;
  for (let e = boundary; e < edges.count; e++) if (weights[e] === lightest) placesForTies++;

  into.count = 0;
  for (let e = 0; e < edges.count; e++) {
    const weight = edges.weights[e];
    if (weight > lightest || (weight === lightest && placesForTies-- > 0)) {
      into.add(edges.from[e], edges.to[e], weight);
    }
  }
}
