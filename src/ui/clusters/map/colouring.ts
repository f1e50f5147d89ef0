import { extent, interpolateViridis, range } from 'd3';
import { unscaledColumn, valueName } from '../../../data/data-set.ts';
import type { InspectionState } from '../../../state/inspection.ts';
import { formatNumber } from '../../../text/format.ts';
import { BOX, dot, type LegendItem } from '../../charts/Legend.tsx';
import { CLASS_OFFSET, classLegend, clusterLegend } from '../legends.ts';
import type { Clustering } from '../use-clustering.ts';

/** The mark of each object: that of a cluster (−1 for grey), or with `shades`, a dot in one of them. */
export interface Colouring {
  marks: Int32Array;
  shades?: string[];
  title?: string;
  legend: LegendItem[];
}

const SHADES = range(17).map((step) => interpolateViridis((0.95 * step) / 16));

export function colouringOf(
  { data, assessment, titles }: Clustering,
  colour: InspectionState['colour'],
): Colouring {
  if (colour.by === 'cluster') return { marks: assessment.labels, legend: clusterLegend(titles) };
  if (colour.by === 'class') {
    const classes = data.classes[colour.index];
    const unknown = classes.labels.includes(-1)
      ? [{ d: dot(4), fill: 'var(--faint)', label: 'unknown' }]
      : [];
    return {
      marks: classes.labels.map((label) => (label < 0 ? -1 : label + CLASS_OFFSET)),
      title: classes.name,
      legend: [...classLegend(classes), ...unknown],
    };
  }
  const values = unscaledColumn(data, colour.index);
  const [least = 0, most = 0] = extent(values);
  return {
    marks: Int32Array.from(values, (value) => Math.round((16 * (value - least)) / (most - least)) || 0),
    shades: SHADES,
    title: valueName(data, colour.index),
    legend: (least < most ? [0, 4, 8, 12, 16] : [0]).map((step) => ({
      d: BOX,
      fill: SHADES[step],
      label: formatNumber(least + ((most - least) * step) / 16),
    })),
  };
}
