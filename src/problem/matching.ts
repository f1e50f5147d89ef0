import { munkres } from 'munkres';
import type { Settings } from '../settings/search.ts';
import type { Labels, Solution } from './solution.ts';

export type MatchingSettings = Pick<Settings, 'k' | 'matchLabels'>;

/**
 * New names for the clusters of `labels`, such that most objects get the name they have in `reference`.
 * This is an assignment problem, solved exactly by the Hungarian method.
 */
export function bestRenaming(labels: Labels, reference: Labels, k: number): Int32Array {
  const costs = Array.from({ length: k }, () => new Int32Array(k));
  for (let i = 0; i < labels.length; i++) costs[labels[i]][reference[i]]--;
  const renaming = new Int32Array(k);
  for (const [cluster, name] of munkres(costs)) renaming[cluster] = name;
  return renaming;
}

/** The best renaming, or with label matching switched off, the one that changes nothing. */
export function renamingFor(
  labels: Labels,
  reference: Labels,
  { k, matchLabels }: MatchingSettings,
): Int32Array {
  return matchLabels ? bestRenaming(labels, reference, k) : new Int32Array(k).map((_, cluster) => cluster);
}

export function rename(labels: Labels, renaming: Int32Array): Labels {
  const renamed = new Int32Array(labels.length);
  for (let i = 0; i < labels.length; i++) renamed[i] = renaming[labels[i]];
  return renamed;
}

/** The number of objects that two solutions place differently. */
export function difference(a: Labels, b: Labels, settings: MatchingSettings): number {
  const renaming = renamingFor(a, b, settings);
  let count = 0;
  for (let i = 0; i < a.length; i++) if (renaming[a[i]] !== b[i]) count++;
  return count;
}

/**
 * A solution as people see it, so that a cluster keeps its number and colour through a run: named after the
 * one shown before it, or for the first, in order of appearance. The search itself never sees these names.
 */
export function nameAfter(
  { labels, objective }: Solution,
  previous: Solution | undefined,
  k: number,
): Solution {
  const renaming = previous ? bestRenaming(labels, previous.labels, k) : new Int32Array(k);
  if (!previous) [...new Set(labels)].forEach((cluster, place) => (renaming[cluster] = place));
  return { labels: rename(labels, renaming), objective };
}
