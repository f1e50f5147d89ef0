import { deviation, mean, range, shuffler, sort } from 'd3';
import type { RunSpec } from '../../methods/methods.ts';
import type { Problem } from '../../problem/problem.ts';
import { randomStream } from '../../problem/random.ts';
import { sizesOf, type Labels } from '../../problem/solution.ts';
import { formatFixed } from '../../text/format.ts';
import { quickRun } from './quick-run.ts';

/** A cluster holds from this stability on. */
export const HOLDS = 0.8;
const HALVES = { least: 10, most: 20 };
/** A standard error so small that more halves would hardly move the two digits that are shown. */
const SETTLED = 0.01;
const LARGEST_HALF = 600;

export interface Stability {
  /** For each cluster, the mean of its best Jaccard overlap with a cluster of a half. It is NaN if no half had two of its members. */
  clusters: number[];
  /** For each object, the mean overlap of its cluster with the one that it landed in. */
  objects: Float64Array;
  halves: number;
}

/** Hennig (2007): clusters random halves of the objects, and sees which clusters come back. */
export function* resample(problem: Problem, spec: RunSpec, labels: Labels): Generator<number, Stability> {
  const { n } = problem.solved;
  const { k } = spec.settings;
  const size = Math.min(LARGEST_HALF, Math.ceil(n / 2));
  const parts = Math.ceil(n / size);
  const [ofClusters, ofObjects] = [k, n].map((length) => range(length).map((): number[] => []));
  const isSettled = (overlaps: number[]) =>
    overlaps.length >= HALVES.least && deviation(overlaps)! < SETTLED * Math.sqrt(overlaps.length);
  let draw = 0;
  let half: Problem | undefined;
  for (; draw < HALVES.most && !(draw >= 2 * parts && ofClusters.every(isSettled)); draw++) {
    // The parts of one shuffle come in turn, so that every object gets its share of draws.
    const start = Math.min(n - size, (draw % parts) * size);
    const objects = sort(shuffled(n, 1 + Math.floor(draw / parts)).slice(start, start + size));
    const own = Int32Array.from(objects, (object) => labels[object]);
    // A cluster that has no member here must not force another apart.
    const present = new Set(own).size;
    half = problem.part(objects, half);
    const found = quickRun(half, spec, present);

    const [ownSizes, foundSizes] = [sizesOf(own, k), sizesOf(found, k)];
    const shared = new Int32Array(k * k);
    own.forEach((cluster, at) => shared[cluster * k + found[at]]++);
    const best = new Map<number, number>();
    own.forEach((cluster, at) => {
      const both = shared[cluster * k + found[at]];
      const overlap = both / (ownSizes[cluster] + foundSizes[found[at]] - both);
      // One object cannot come apart, so it would always seem to hold.
      if (ownSizes[cluster] < 2) return;
      ofObjects[objects[at]].push(overlap);
      best.set(cluster, Math.max(overlap, best.get(cluster) ?? 0));
    });
    for (const [cluster, overlap] of best) ofClusters[cluster].push(overlap);
    yield (draw + 1) / HALVES.most;
  }
  const meanOf = (overlaps: number[]) => mean(overlaps) ?? NaN;
  return { clusters: ofClusters.map(meanOf), objects: Float64Array.from(ofObjects, meanOf), halves: draw };
}

/** The objects in a random order that is the same every time. */
function shuffled(n: number, stream: number): number[] {
  return shuffler(randomStream(0, stream).unit)(range(n));
}

/** It is rounded down, so that no cluster shows 0.80 without holding. */
export function formatStability(stability: number): string {
  return Number.isNaN(stability) ? '–' : formatFixed(Math.floor(100 * stability + 1e-9) / 100, 2);
}
