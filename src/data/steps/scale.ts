import { deviation, extent, mean, range } from 'd3';
import { choice } from '../../settings/field.ts';
import { columnOf, type Features } from '../../problem/features.ts';
import type { DataSet } from '../data-set.ts';
import { step } from './step.ts';

const TARGETS = {
  zscore: 'mean 0 and standard deviation 1',
  mad: 'mean 0 and mean absolute deviation 1',
  range: 'the range 0 to 1',
};
type Scaling = keyof typeof TARGETS;

export const scale = step({
  field: choice({
    label: 'Scaling',
    help: 'Puts all features on one scale, so that none counts for more because of its units. A z-score divides by the standard deviation, or by the mean absolute deviation.',
    choices: {
      none: 'None',
      zscore: 'Z-score',
      mad: 'Z-score, mean dev.',
      range: 'Range 0 to 1',
    },
    initial: 'none',
  }),
  apply: (data, rule) => (rule === 'none' ? data : { ...data, ...scaleFeatures(data, rule) }),
  describe: (rule) => `Each feature was scaled to ${TARGETS[rule as Scaling]}.`,
});

/** Scales each feature on its own. A constant feature becomes all zeros. */
function scaleFeatures(features: Features, rule: Scaling): Pick<DataSet, 'values' | 'scaling'> {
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
