import { interpolateRgb, interpolateViridis, piecewise, quantile, range } from 'd3';
import type { Report } from '../../../clustering/clustering.ts';
import { type CellScale, cellsOn, scaleName } from '../../../analysis/cell-scale.ts';
import { originalValue } from '../../../data/data-set.ts';
import { formatNumber } from '../../../text/format.ts';

/** Z-scores beyond this have the fullest colour. */
const DEEPEST = 2.5;
const MOST_DRAWN = 20_000;
/** The middle is light in both themes, so that the colours mean the same on paper. */
const DIVERGING = piecewise(interpolateRgb, ['#1f5fb8', '#f7f7f7', '#c9301e']) as (share: number) => string;

export type HeatColours = ReturnType<typeof heatColours>;

/** The colours for these features of the data. A word is present or absent, whatever the scale. */
export function heatColours(
  { data, original }: Pick<Report, 'data' | 'original'>,
  scale: CellScale,
  features: number[],
) {
  const valueOf = cellsOn(data, scale);
  const isWord = (feature: number) => data.columns.indicators?.[feature] !== undefined;
  const numbers = features.filter((feature) => !isWord(feature));
  const cells = data.n * numbers.length;
  const drawn = range(Math.min(cells, MOST_DRAWN))
    .map((at) => (cells > MOST_DRAWN ? (at * 1_618_033_999) % cells : at))
    .map((cell) => valueOf(Math.floor(cell / numbers.length), numbers[cell % numbers.length]));
  const [low, high] = rangeOf(drawn, scale);
  const hasGaps =
    original.values.includes(NaN) ||
    (data.columns.indicators !== undefined &&
      original.rows.classes.some(({ words, labels }) => words && labels.includes(-1)));
  return {
    title: scaleName(data, scale),
    ends: [`≤ ${formatNumber(low, 2)}`, `≥ ${formatNumber(high, 2)}`] as [string, string],
    hasGaps,
    hasNumbers: numbers.length > 0,
    hasWords: numbers.length < features.length,
    isWord,
    colourOf: low === -high ? DIVERGING : interpolateViridis,
    shareOf: (object: number, feature: number) => {
      if (isWord(feature)) return originalValue(original, data, object, feature);
      if (hasGaps && Number.isNaN(originalValue(original, data, object, feature))) return NaN;
      return high > low ? (valueOf(object, feature) - low) / (high - low) : 0.5;
    },
  };
}

/** A few extreme cells must not leave all others one colour. Zero is the middle only if the values lie around it. */
function rangeOf(values: number[], scale: CellScale): [number, number] {
  const [low, middle, high] = [0.01, 0.5, 0.99].map((share) => quantile(values, share) ?? 0);
  const reach = Math.max(-low, high);
  if (scale !== 'values') return [-Math.min(DEEPEST, reach || 1), Math.min(DEEPEST, reach || 1)];
  const isAroundZero = Math.min(-low, high) > reach / 4 && Math.abs(middle) < reach / 5;
  return isAroundZero ? [-reach, reach] : [low, high];
}
