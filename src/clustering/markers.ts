import { group, sort } from 'd3';
import { variancesOf } from '../data/spread.ts';
import type { Features } from '../problem/features.ts';
import { type Labels, sizesOf } from '../problem/solution.ts';

/**
 * Cohen's d of each feature: the members' mean less that of the rest, in pooled standard deviations. It is
 * infinite for a feature that is constant on both sides and yet differs, and 0 if there is no rest.
 */
export function effectSizes({ n, width, values }: Features, members: Iterable<number>): Float64Array {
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

/** For each feature: its mean and deviation, the cluster where it is highest, and the share of its variance that lies between clusters. */
export function profileFeatures({ n, width, values }: Features, labels: Labels, k: number) {
  const [variances, sizes] = [variancesOf({ n, width, values }), [...sizesOf(labels, k)]];
  const means = new Float64Array(width);
  const byCluster = new Float64Array(sizes.length * width);
  for (let i = 0; i < n; i++) {
    for (let f = 0; f < width; f++) {
      means[f] += values[i * width + f] / n;
      byCluster[labels[i] * width + f] += values[i * width + f] / sizes[labels[i]];
    }
  }
  return Array.from(means, (mean, feature) => {
    let [peak, between] = [0, 0];
    sizes.forEach((size, cluster) => {
      if (byCluster[cluster * width + feature] > byCluster[peak * width + feature]) peak = cluster;
      between += size * (byCluster[cluster * width + feature] - mean) ** 2;
    });
    const variance = variances[feature];
    return {
      feature,
      mean,
      deviation: Math.sqrt(variance),
      peak,
      explained: variance > 0 ? between / variance / (n - 1) : 0,
    };
  });
}

export type FeatureProfile = ReturnType<typeof profileFeatures>[number];

/** The features that best tell the clusters apart: each cluster's best, then each one's second best, and so on. */
export function mostTelling(profiles: FeatureProfile[], count: number): number[] {
  const ranked = sort(profiles, ({ explained }) => -explained);
  const turns = [...group(ranked, ({ peak }) => peak).values()].flatMap((own) =>
    own.map(({ feature }, turn) => ({ feature, turn })),
  );
  return sort(turns, ({ turn }) => turn)
    .slice(0, count)
    .map(({ feature }) => feature);
}
