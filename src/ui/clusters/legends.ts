import type { Classes } from '../../data/data-set.ts';
import { shorten } from '../../text/format.ts';
import { clusterMark, type LegendItem } from '../charts/Legend.tsx';

/** Classes take the clusters' marks from further on in the palette, so that the two are not mistaken for each other. */
export const CLASS_OFFSET = 3;

export function clusterLegend(titles: string[]): LegendItem[] {
  const isMany = titles.length > 6;
  return titles.map((title, cluster) => ({
    ...clusterMark(cluster),
    label: shorten(isMany ? title.replace(/^Cluster /, '') : title, 24),
  }));
}

export function classLegend({ names }: Classes): LegendItem[] {
  return names.map((name, at) => ({ ...clusterMark(at + CLASS_OFFSET), label: shorten(name, 24) }));
}
