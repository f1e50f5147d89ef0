import { interpolateViridis } from 'd3';
import type { Clustering } from '../../../clustering/clustering.ts';
import type { InspectionState } from '../../../state/inspection.ts';
import { shorten } from '../../../text/format.ts';
import { clusterMark, Legend } from '../../charts/Legend.tsx';
import { amountOf, type Annotation } from '../annotations.tsx';

/** The mark of each object: that of a cluster, or with `shades`, a dot in one of them. */
export type Colouring = Pick<Annotation, 'marks' | 'legend'> & { shades?: string[] };

export function colouringOf(
  { assessment, titles, colours }: Clustering,
  annotations: Annotation[],
  { colour, feature }: Pick<InspectionState, 'colour' | 'feature'>,
): Colouring {
  if (typeof colour === 'number') return annotations[colour];
  if (colour === 'feature' && feature)
    return amountOf(feature.name, feature.values, (share) => interpolateViridis(0.95 * share));
  const items = titles.map((title, cluster) => ({
    ...clusterMark(colours[cluster]),
    label: shorten(titles.length > 6 ? title.replace(/^Cluster /, '') : title, 24),
  }));
  return { marks: assessment.labels.map((cluster) => colours[cluster]), legend: <Legend items={items} /> };
}
