import { extent, mean, median, quantileSorted, range, sort, sum, variance } from 'd3';
import { areTimes } from '../analysis/cell-scale.ts';
import type { DataSet } from '../data/data-set.ts';
import { listMembers } from '../data/name-list.ts';
import { columnOf, type Features, rowOf, totalOf } from '../problem/features.ts';
import { rescaled } from '../problem/magnitude.ts';
import { thin } from '../problem/sampling.ts';
import { surveyOf } from '../problem/survey.ts';

/** Summary statistics of a table. `KINDS` recognises a table from these alone. */
export type TableSummary = ReturnType<typeof summariseTable>;

const MOST_OBJECTS = 1000;
const MOST_NAMED = 50;
const MOST_VALUES = 50_000;

export function summariseTable(data: DataSet) {
  const { n, width, values } = data;
  const rows = thin(range(n), MOST_OBJECTS).map((i) => rowOf(data, i));
  const features = summariseFeatures(data);
  const drawn = drawValues(values);
  const sorted = withoutGaps(drawn).sort();
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  const [least = 0, most = 0] = extent(features.flatMap((feature) => [feature.least, feature.most]));
  const totals = rows.map(totalOf);
  const [lowestTotal = 0, highestTotal = 0] = extent(totals.filter((total) => total !== 0));
  const spans = sort(features.map((feature) => feature.most - feature.least).filter((span) => span > 0));
  const gapShare = 1 - sorted.length / (drawn.length || 1);
  const longTailed = width > MOST_NAMED ? [] : range(width).filter((f) => hasLongTail(columnOf(data, f)));
  const areGenes = data.rows.areGenes === true;
  return {
    n,
    width,
    areGenes,
    areGenotypes: data.columns.noun === 'variant',
    hasTimes: areTimes(data),
    hasWords: data.rows.classes.some(({ words }) => words === 'feature'),
    least,
    most,
    median: at(0.5),
    /** The median of the values that are not 0. */
    typical:
      quantileSorted(
        [...sorted].filter((value) => value !== 0),
        0.5,
      ) ?? 0,
    isWhole: sorted.every(Number.isInteger),
    isBinary: least >= 0 && most <= 1 && values.every((value) => !(value % 1)),
    /** The share of the values that equal the least of them. */
    floorShare: (sorted.lastIndexOf(least) + 1) / (sorted.length || 1),
    /** Large values with a long tail, as intensities have before a logarithm. */
    isLargeAndSkewed: at(0.999) > 100 && at(0.99) - at(0.5) > 3 * (at(0.5) - at(0.05)),
    /** Whether each object's values add up to the same total. */
    areShares: lowestTotal > 0.995 * highestTotal,
    /** The share of the grand total that the largest tenth of the features hold. */
    concentration: topTenth(features.map(({ total }) => total)),
    /** The same for the objects. */
    objectConcentration: topTenth(totals),
    /** The share of the features that are 0 in a fifth of the objects or more. */
    oftenAbsent: mean(features, ({ zeros }) => Number(zeros >= n / 5)) ?? 0,
    /** The share of the features that reach 10. */
    countingShare: mean(features, (feature) => Number(feature.most >= 10)) ?? 0,
    /** Ratios of the features' ranges: widest to median, and 90th to 10th percentile. */
    spanRatios: {
      overMedian: spans.at(-1)! / quantileSorted(spans, 0.5)! || 1,
      broad: quantileSorted(spans, 0.9)! / quantileSorted(spans, 0.1)! || 1,
    },
    /** Near 0 where neighbouring features lie on a smooth curve, and near 1 where their order means nothing. */
    roughness: median(thin(rows, 50), roughnessOf) ?? 1,
    /** Whether the values are a few whole steps, as answers are. */
    isOnOneScale: most - least <= 10 && sorted.every(Number.isInteger),
    /** The positive features whose values run over orders of magnitude. A single outlier is not enough. */
    longTailed: {
      list: listMembers(data.columns, longTailed),
      names: longTailed.map((f) => data.columns.ids[f]),
    },
    gapShare,
    /** How much more the features differ in their numbers of gaps than they would if gaps fell at random. */
    gapClumping: (variance(features, ({ gaps }) => gaps) ?? 0) / (n * gapShare * (1 - gapShare)) || 0,
    areGapsUndetermined: (data.undetermined ?? 0) > sum(features, ({ gaps }) => gaps) / 2,
  };
}

function drawValues(values: Float64Array): Float64Array {
  if (values.length <= MOST_VALUES) return values;
  const drawn = new Float64Array(MOST_VALUES);
  // A prime stride samples all columns.
  const stride = 1_618_033_999 % values.length;
  for (let at = 0, place = 0; at < MOST_VALUES; at++, place = (place + stride) % values.length)
    drawn[at] = values[place];
  return drawn;
}

/** A copy. Filtering takes a call for each value, and most tables have no gaps. */
function withoutGaps(values: Float64Array): Float64Array {
  return values.includes(NaN) ? values.filter((value) => !Number.isNaN(value)) : values.slice();
}

function summariseFeatures(table: Features) {
  const { n, width } = table;
  const { leasts, mosts, totals, zeros, gaps } = surveyOf(table).features;
  return range(width)
    .filter((f) => gaps[f] < n)
    .map((f) => ({ least: leasts[f], most: mosts[f], total: totals[f], zeros: zeros[f], gaps: gaps[f] }));
}

function hasLongTail(column: Float64Array): boolean {
  const sorted = withoutGaps(column).sort();
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))];
  return at(0) > 0 && at(0.85) > 2.5 * at(0.5) && at(0.5) > 2 * at(0.15) && at(1) > 8 * at(0.5);
}

function topTenth(totals: number[]): number {
  return sum(sort(totals).slice(-Math.ceil(totals.length / 10))) / sum(totals) || 0;
}

/** Von Neumann's ratio, halved. */
function roughnessOf(row: Float64Array): number {
  const known = rescaled(withoutGaps(row));
  const middle = totalOf(known) / known.length;
  let steps = 0;
  let squares = 0;
  for (let f = 0; f < known.length; f++) {
    if (f > 0) steps += (known[f] - known[f - 1]) * (known[f] - known[f - 1]);
    squares += (known[f] - middle) * (known[f] - middle);
  }
  return steps / (2 * squares);
}
