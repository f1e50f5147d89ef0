import type { Model } from '../settings/search.ts';
import type { DissimilarityMatrix } from './matrix.ts';

/**
 * A model is a weight for each size of cluster. With W(g) the sum of d over the pairs in cluster g, the objective is
 * the sum of weight(size of g) · W(g).
 */
export type Weight = (size: number) => number;

export const WEIGHTS: Record<Model, Weight> = {
  // A cluster's pairs grow with the square of its size, so this leans toward equal sizes.
  'min-sum': () => 1,
  // Li and Rizzo (2017). Under squared Euclidean distances it is the criterion of k-means.
  'k-groups': (size) => (size > 0 ? 1 / size : 0),
};

/**
 * How much a cluster's cost rises when an object joins it. `others` is the number of members before it joins,
 * `within` is their W, and `total` is the sum of the object's dissimilarities to them.
 */
export function costOfJoining(weight: Weight, others: number, within: number, total: number): number {
  return weight(others + 1) * total + (weight(others + 1) - weight(others)) * within;
}

/** W: the sum of the dissimilarities over all pairs of these objects. */
export function sumWithin(matrix: DissimilarityMatrix, members: number[]): number {
  let sum = 0;
  for (let a = 0; a < members.length; a++) {
    const row = matrix.row(members[a]);
    for (let b = 0; b < a; b++) sum += row[members[b]];
  }
  return sum;
}
