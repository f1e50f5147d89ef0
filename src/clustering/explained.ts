import { sum } from 'd3';
import type { Features } from '../problem/features.ts';
import { rescaledTable } from '../problem/rescaled-table.ts';
import type { Labels } from '../problem/solution.ts';
import { profileFeatures } from './markers.ts';

/** For each feature, the share of the data's whole variance that lies between the clusters in it. */
export function explainedByFeature(data: Features, labels: Labels, k: number): number[] {
  const profiles = profileFeatures(rescaledTable(data), labels, k);
  const total = sum(profiles, ({ deviation }) => deviation ** 2) || 1;
  return profiles.map(({ explained, deviation }) => (explained * deviation ** 2) / total);
}

/** The share of the variance of the prepared values that lies between the clusters. A matrix has none. */
export function explainedVariance(data: Features, labels: Labels, k: number): number | undefined {
  return data.isMatrix ? undefined : sum(explainedByFeature(data, labels, k));
}
