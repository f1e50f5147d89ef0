import { mean, range, sum } from 'd3';
import type { Metric } from '../settings/search.ts';
import { measureTo } from '../problem/dissimilarity.ts';
import type { Features } from '../problem/features.ts';
import { membersOf, type Labels } from '../problem/solution.ts';

/** A clustering of all objects, and how well each of them sits in it. */
export interface Assessment {
  labels: Labels;
  objective: number;
  silhouettes: Float64Array;
  silhouette: number;
  clusters: ClusterSummary[];
  /** Whether only a sample was solved. All figures but the sizes are then estimates from it. */
  isEstimate: boolean;
}

export interface ClusterSummary {
  members: number[];
  /** The cluster's part of the objective. */
  cost: number;
  /** The member with the least total dissimilarity to the others. */
  medoid: number;
  silhouette: number;
}

export interface Solved {
  k: number;
  metric: Metric;
  /** One for each object of the sample, or without a sample, for each object. */
  labels: Labels;
  sample?: number[];
}

const OBJECTS_PER_REPORT = 256;

/** Measures every object against the solved ones. An object outside the sample joins the cluster where it costs least. */
export function* assess(features: Features, solved: Solved): Generator<number, Assessment> {
  const { n } = features;
  const { k, sample = range(n) } = solved;
  const groups = membersOf(solved.labels, k).map((places) => places.map((place) => sample[place]));
  const sizes = groups.map((members) => members.length);
  const measure = measureTo(groups.flat(), features, solved.metric);
  const labels = new Int32Array(n).fill(-1);
  sample.forEach((object, place) => (labels[object] = solved.labels[place]));

  const [silhouettes, meanToOwn, costs] = [new Float64Array(n), new Float64Array(n), new Float64Array(k)];
  for (let i = 0; i < n; i++) {
    sumByCluster(measure(i), sizes, costs);
    const isSolved = labels[i] >= 0;
    if (!isSolved) labels[i] = costs.indexOf(Math.min(...costs));
    const companions = sizes[labels[i]] - (isSolved ? 1 : 0);
    meanToOwn[i] = costs[labels[i]] / Math.max(1, companions);
    silhouettes[i] = silhouetteOf(costs, sizes, labels[i], companions);
    if (i % OBJECTS_PER_REPORT === 0) yield i / n;
  }

  const clusters = membersOf(labels, k).map((members) => ({
    members,
    cost: (sum(members, (i) => meanToOwn[i]) * (members.length - 1)) / 2,
    medoid: members.reduce((best, i) => (meanToOwn[i] < meanToOwn[best] ? i : best)),
    silhouette: mean(members, (i) => silhouettes[i])!,
  }));
  const objective = sum(clusters, ({ cost }) => cost);
  return {
    labels,
    objective,
    silhouettes,
    silhouette: mean(silhouettes)!,
    clusters,
    isEstimate: sample.length < n,
  };
}

/** The distances come cluster by cluster. */
function sumByCluster(distances: Float64Array, sizes: number[], costs: Float64Array): void {
  for (let cluster = 0, at = 0; cluster < sizes.length; cluster++) {
    let total = 0;
    for (const end = at + sizes[cluster]; at < end; at++) total += distances[at];
    costs[cluster] = total;
  }
}

/**
 * Rousseeuw's (b − a) / max(a, b): a is the mean dissimilarity to the object's companions, and b that to the
 * nearest other cluster. It is 0 for an object that is alone, or has no other cluster to go to.
 */
export function silhouetteOf(
  costs: ArrayLike<number>,
  sizes: ArrayLike<number>,
  own: number,
  companions: number,
): number {
  if (companions === 0) return 0;
  const a = costs[own] / companions;
  let b = Infinity;
  for (let other = 0; other < sizes.length; other++)
    if (other !== own) b = Math.min(b, costs[other] / sizes[other]);
  return (b - a) / Math.max(a, b) || 0;
}
