import { shuffler } from 'd3';
import type { Random } from './random.ts';

/** `labels[i]` is the cluster of object i, from 0 to k − 1. */
export type Labels = Int32Array;

/** A clustering and its objective under the model at hand. Never changed. */
export interface Solution {
  readonly labels: Labels;
  readonly objective: number;
}

/**
 * The same clustering, reached by different moves, can differ in the last digits of its objective. Relative
 * differences below this are ignored.
 */
const ROUNDING = 1e-11;

export function isLower(objective: number, than: number): boolean {
  return objective < than * (1 - ROUNDING);
}

/** The first of the two, unless the second is better. */
export function better<Candidate extends { objective: number }>(
  first: Candidate,
  second: Candidate,
): Candidate {
  return isLower(second.objective, first.objective) ? second : first;
}

/** The objects of each cluster, in order. */
export function membersOf(labels: Labels, k: number): number[][] {
  const members = Array.from({ length: k }, (): number[] => []);
  for (let i = 0; i < labels.length; i++) members[labels[i]].push(i);
  return members;
}

export function sizesOf(labels: Labels, k: number): Int32Array {
  const sizes = new Int32Array(k);
  for (const cluster of labels) sizes[cluster]++;
  return sizes;
}

/** The number of edges in a clique of this size. */
export function pairCount(size: number): number {
  return (size * (size - 1)) / 2;
}

/** The objects whose labels differ, in order. */
export function differingObjects(a: Labels, b: Labels): number[] {
  const objects: number[] = [];
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) objects.push(i);
  return objects;
}

/** A random clustering in which no cluster is empty. */
export function randomLabels(n: number, k: number, random: Random): Labels {
  const labels = new Int32Array(n).map((_, i) => (i < k ? i : random.below(k)));
  return shuffler(random.unit)(labels);
}
