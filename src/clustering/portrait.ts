import { extent, mean, median, range, sum } from 'd3';
import { computeMatrix } from '../problem/dissimilarity.ts';
import { columnOf, rowOf, type Features } from '../problem/features.ts';
import { thin } from '../problem/sampling.ts';

/** What kind of numbers a table holds. */
export interface Portrait {
  hasEmptyObjects: boolean;
  isBinary: boolean;
  isWhole: boolean;
  least: number;
  median: number;
  zeroShare: number;
  /** Large values with a long tail, as intensities and counts have before a logarithm. */
  isLargeAndSkewed: boolean;
  /** Whether each object's values add up to the same total. */
  areShares: boolean;
  /** The share of the features that reach 10. */
  countingShare: number;
  /** The widest range of a feature over the narrowest. */
  rangeRatio: number;
  /** The median rank correlation of neighbouring features. Samples agree on which genes are high. */
  agreement: number;
}

const MOST_OBJECTS = 2000;
const MOST_VALUES = 50_000;

export function portray(data: Features): Portrait {
  const { n, width, values } = data;
  const rows = thin(range(n), MOST_OBJECTS).map((i) => rowOf(data, i));
  const extents = range(width).map((f) => extent(columnOf(data, f)));
  const ranges = extents.map(([least = 0, most = 0]) => most - least).filter((each) => each > 0);
  // A large prime stride falls in step with no width.
  const drawn =
    values.length <= MOST_VALUES
      ? values
      : new Float64Array(MOST_VALUES).map((_, at) => values[(at * 1_618_033_999) % values.length]);
  const sorted = drawn.filter((value) => !Number.isNaN(value)).sort();
  const quantile = (share: number) => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  const [lowestTotal = 0, highestTotal = 0] = extent(
    rows.map((row) => sum(row)).filter((total) => total !== 0),
  );
  const [narrowest = 1, widest = 1] = extent(ranges);
  return {
    hasEmptyObjects: range(n).some((i) => rowOf(data, i).every(Number.isNaN)),
    isBinary: values.every((value) => value === 0 || value === 1 || Number.isNaN(value)),
    isWhole: sorted.every(Number.isInteger),
    least: extents.reduce((least, [own = Infinity]) => Math.min(least, own), Infinity),
    median: quantile(0.5),
    zeroShare: mean(sorted, (value) => Number(value === 0)) ?? 0,
    isLargeAndSkewed:
      quantile(0.999) > 100 && quantile(0.99) - quantile(0.5) > 3 * (quantile(0.5) - quantile(0.05)),
    areShares: lowestTotal > 0.995 * highestTotal,
    countingShare: mean(extents, ([, most = 0]) => Number(most >= 10))!,
    rangeRatio: widest / narrowest,
    agreement: median(thin(range(1, width), 20), (f) => rankCorrelation(rows, f - 1, f)) ?? 0,
  };
}

function rankCorrelation(rows: Float64Array[], a: number, b: number): number {
  const whole = rows.filter((row) => !Number.isNaN(row[a] + row[b]));
  const values = Float64Array.from([a, b].flatMap((f) => whole.map((row) => row[f])));
  return 1 - computeMatrix({ n: 2, width: whole.length, values }, 'spearman').at(0, 1);
}
