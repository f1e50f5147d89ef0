import { deviation, extent, mean, range } from 'd3';
import type { Preparation } from '../preparation.ts';
import { columnOf, type Features } from '../../problem/features.ts';
import type { DataSet } from '../data-set.ts';

type Scaling = Exclude<Preparation['scale'], 'none'>;

/** Scales each feature on its own. A constant feature becomes all zeros. */
export function scaleFeatures(features: Features, rule: Scaling): Pick<DataSet, 'values' | 'scaling'> {
  const { n, width } = features;
  const scaled = new Float64Array(n * width);
  const scaling = range(width).map((feature) => {
    const column = columnOf(features, feature);
    const { origin, unit } = measure(column, rule);
    if (unit > 0) for (let i = 0; i < n; i++) scaled[i * width + feature] = (column[i] - origin) / unit;
    return { origin, unit };
  });
  return { values: scaled, scaling };
}

function measure(column: Float64Array, scaling: Scaling): { origin: number; unit: number } {
  const [least = 0, most = 0] = extent(column);
  // The mean of a constant column may be off in its last bit, which would pass for a spread.
  if (scaling === 'range' || least === most) return { origin: least, unit: most - least };
  const origin = mean(column)!;
  return {
    origin,
    unit: scaling === 'zscore' ? deviation(column)! : mean(column, (x) => Math.abs(x - origin))!,
  };
}
