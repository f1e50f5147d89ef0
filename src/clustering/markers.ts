import { group, sort } from 'd3';
import { addScaled } from '../analysis/eigen.ts';
import { MOST_LEAVES } from '../analysis/heat-order.ts';
import type { DataSet } from '../data/data-set.ts';
import { type Features, rowOf } from '../problem/features.ts';
import { rescalingOf } from '../problem/magnitude.ts';
import { rescaledTable } from '../problem/rescaled-table.ts';
import { type Labels, sizesOf } from '../problem/solution.ts';
import { surveyOf } from '../problem/survey.ts';

/**
 * Cohen's d of each feature: the members' mean less that of the rest, in pooled standard deviations. It is
 * infinite for a feature that is constant on both sides and yet differs, and 0 if there is no rest.
 */
export function effectSizes(data: Features, members: Iterable<number>): Float64Array {
  const { n, width, values } = rescaledTable(data);
  const sideOf = new Uint8Array(n);
  for (const object of members) sideOf[object] = 1;
  const counts = [0, 0];
  const means = [new Float64Array(width), new Float64Array(width)];
  const squares = new Float64Array(width);
  for (let i = 0; i < n; i++) {
    const [own, count] = [means[sideOf[i]], ++counts[sideOf[i]]];
    for (let f = 0; f < width; f++) {
      const gap = values[i * width + f] - own[f];
      own[f] += gap / count;
      squares[f] += gap * (values[i * width + f] - own[f]);
    }
  }
  if (counts.includes(0)) return new Float64Array(width);
  return squares.map(
    (square, f) => (means[1][f] - means[0][f]) / Math.sqrt(square / Math.max(1, n - 2)) || 0,
  );
}

export interface Marker {
  feature: number;
  /** Cohen's d. */
  effect: number;
}

/** All features, by how far they set the members apart from the rest in either direction. */
export function rankMarkers(
  data: Features & Partial<Pick<DataSet, 'columns'>>,
  members: Iterable<number>,
): Marker[] {
  if (data.isMatrix) return [];
  return sort(
    Array.from(effectSizes(data, members), (effect, feature) => ({ feature, effect }))
      // That members lack one word follows from their having another.
      .filter(({ feature, effect }) => effect > 0 || !data.columns?.indicators?.[feature]),
    ({ effect }) => -Math.abs(effect),
  );
}

/** For each feature: its mean and deviation, the cluster where it is highest, and the share of its variance that lies between clusters. */
export function profileFeatures(data: Features, labels: Labels, k: number) {
  const ordinary = rescaledTable(data);
  const { n, width } = ordinary;
  const factor = rescalingOf(surveyOf(data).largest);
  const { totals, variances } = surveyOf(ordinary).features;
  const sizes = [...sizesOf(labels, k)];
  const sums = sizes.map(() => new Float64Array(width));
  for (let i = 0; i < n; i++) addScaled(sums[labels[i]], rowOf(ordinary, i), 1);
  const byCluster = sums.map((sum, cluster) => sum.map((total) => total / (sizes[cluster] || 1)));
  return Array.from(totals, (total, feature) => {
    const mean = total / n;
    let [peak, between] = [0, 0];
    sizes.forEach((size, cluster) => {
      if (byCluster[cluster][feature] > byCluster[peak][feature]) peak = cluster;
      between += size * (byCluster[cluster][feature] - mean) ** 2;
    });
    const variance = variances[feature];
    return {
      feature,
      mean: mean / factor,
      deviation: Math.sqrt(variance) / factor,
      peak,
      explained: variance > 0 ? between / variance / (n - 1) : 0,
    };
  });
}

export type FeatureProfile = ReturnType<typeof profileFeatures>[number];

/** The features that best tell the clusters apart: each cluster's best, then each one's second best, and so on. */
function mostTelling(profiles: FeatureProfile[], count: number): number[] {
  const ranked = sort(profiles, ({ explained }) => -explained);
  const byPeak = [...group(ranked, ({ peak }) => peak).values()];
  return inTurns(
    byPeak.map((own) => own.map(({ feature }) => feature)),
    count,
  );
}

/** The objects that sit best in their clusters, by silhouette: each cluster's best, then each one's second best, and so on. */
export function mostTypical(
  { clusters, silhouettes }: { clusters: { members: number[] }[]; silhouettes: ArrayLike<number> },
  count: number,
): number[] {
  return inTurns(
    clusters.map(({ members }) => sort(members, (object) => -silhouettes[object])),
    count,
  );
}

function inTurns(lists: number[][], count: number): number[] {
  const turns = lists.flatMap((own) => own.slice(0, count).map((item, turn) => ({ item, turn })));
  return sort(turns, ({ turn }) => turn)
    .slice(0, count)
    .map(({ item }) => item);
}

/** All, a number of markers, or the user's own list. */
export type HeatRows = 'all' | 'few' | 'list';

/** The features in a heat map. Where all are too many for a tree, the most variable stand for them. */
export function heatMapRows(profiles: FeatureProfile[], which: 'all' | 'few', count: number): number[] {
  if (which === 'few') return mostTelling(profiles, count);
  const mostVariable = sort(profiles, ({ deviation }) => -deviation).slice(0, MOST_LEAVES);
  return sort(mostVariable.map(({ feature }) => feature));
}
