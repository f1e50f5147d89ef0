import { formatFixed, formatNumber, formatObjective, formatPercent } from '../text/format.ts';
import type { Trial } from './trial.ts';

interface Description {
  name: string;
  format: (value: number) => string;
  /** −1 if less is better, +1 if more is, and 0 if it is only of interest. */
  sign: number;
}

/** What can be read off a run. */
export const MEASURES = {
  objective: { name: 'objective', format: formatObjective, sign: -1 },
  crand: { name: 'CRand', format: (value) => formatFixed(value, 3), sign: +1 },
  silhouette: { name: 'mean silhouette', format: (value) => formatFixed(value, 3), sign: +1 },
  seconds: { name: 'time in seconds', format: (value) => formatNumber(value), sign: -1 },
  diversity: { name: 'pool diversity', format: (value) => formatPercent(value, 1), sign: 0 },
  winShare: {
    name: 'relinkings that beat both parents',
    format: (value) => formatPercent(value, 1),
    sign: 0,
  },
} satisfies Partial<Record<keyof Trial, Description>>;

export type Measure = keyof typeof MEASURES;

export function valuesOf(trials: Trial[], measure: Measure): number[] {
  return trials.flatMap((trial) => trial[measure] ?? []);
}
