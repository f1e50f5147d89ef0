import { interpolateRgb, interpolateViridis, piecewise, quantile, range } from 'd3';
import type { Report } from '../../../clustering/clustering.ts';
import { type CellScale, cellsOn, scaleName } from '../../../analysis/cell-scale.ts';
import { originalValue } from '../../../data/data-set.ts';
import { formatNumber } from '../../../text/format.ts';

/** Z-scores beyond this have the fullest colour. */
const DEEPEST = 2.5;
/** The middle is light in both themes, so that the colours mean the same on paper. */
const DIVERGING = piecewise(interpolateRgb, ['#1f5fb8', '#f7f7f7', '#c9301e']) as (share: number) => string;

export type HeatColours = ReturnType<typeof heatColours>;

export function heatColours({ data, original }: Pick<Report, 'data' | 'original'>, scale: CellScale) {
  const valueOf = cellsOn(data, scale);
  let [low, high] = [-DEEPEST, DEEPEST];
  if (scale === 'values') {
    // A few extreme cells must not leave all others one colour.
    const drawn = range(20_000)
      .map((at) => (at * 1_618_033_999) % (data.n * data.width))
      .map((cell) => valueOf(Math.floor(cell / data.width), cell % data.width));
    [low, high] = [quantile(drawn, 0.01)!, quantile(drawn, 0.99)!];
    if (low < 0 && high > 0) [low, high] = [-Math.max(-low, high), Math.max(-low, high)];
  }
  const hasGaps =
    original.values.includes(NaN) ||
    (data.columns.indicators !== undefined &&
      original.rows.classes.some(({ words, labels }) => words && labels.includes(-1)));
  return {
    title: scaleName(data, scale),
    ends: [`≤ ${formatNumber(low, 2)}`, `≥ ${formatNumber(high, 2)}`] as [string, string],
    hasGaps,
    colourOf: low === -high ? DIVERGING : interpolateViridis,
    shareOf: (object: number, feature: number) =>
      hasGaps && Number.isNaN(originalValue(original, data, object, feature))
        ? NaN
        : (valueOf(object, feature) - low) / (high - low || 1),
  };
}
