import { max, mean, median, minIndex, range, sort, variance } from 'd3';
import { columnOf, rowOf } from '../problem/features.ts';
import type { Preparation } from './preparation.ts';
import { formatCount, formatList, plural, quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { type DataSet, selectFeatures, selectObjects } from './data-set.ts';
import { log2 } from './log2.ts';
import { scaleFeatures } from './steps/scale.ts';
import { variancesOf } from './spread.ts';

/** The data as the solver sees it. The original is left as it is, so every step can be undone. */
export function prepare(original: DataSet, preparation: Preparation): DataSet {
  if (original.isMatrix) return original;
  const { dropEmpty, missing, depth, floor, transform, topObjects, topFeatures, scale } = preparation;
  let data = dropEmpty ? dropObjects(original, 'no values', (row) => row.every(Number.isNaN)) : original;
  data =
    missing === 'drop'
      ? dropObjects(data, 'missing values', (row) => row.some(Number.isNaN))
      : fillMissing(data, missing);
  if (depth !== 'none') data = equaliseDepth(data, depth);
  if (floor !== 'none') data = { ...data, values: data.values.map((value) => Math.max(floor, value)) };
  if (transform !== 'none') data = takeLogarithm(data, transform === 'log2' ? 0 : 1);
  if (topObjects !== 'none') data = keepMostVariableObjects(data, topObjects);
  if (topFeatures !== 'none') data = keepMostVariable(data, topFeatures);
  return scale === 'none' ? data : { ...data, ...scaleFeatures(data, scale) };
}

/** The prepared objects with all their features in their own units, those that were left out included. */
export function withAllFeatures(original: DataSet, preparation: Preparation): DataSet {
  return prepare(original, { ...preparation, topFeatures: 'none', scale: 'none' });
}

function placeOf({ width, rows, columns }: DataSet, cell: number): string {
  return `${quote(columns.ids[cell % width])} of ${quote(rows.ids[Math.floor(cell / width)])}`;
}

function dropObjects(data: DataSet, having: string, test: (row: Float64Array) => boolean): DataSet {
  const isIncomplete = (i: number) => test(rowOf(data, i));
  const kept = range(data.n).filter((i) => !isIncomplete(i));
  if (kept.length === data.n) return data;
  if (kept.length < 2) {
    throw new InputError(
      `Dropping objects with ${having} would leave ${kept.length} of ${formatCount(data.n)}. Fill the gaps instead.`,
    );
  }
  const dropped = data.rows.ids.filter((_, i) => isIncomplete(i));
  const note = `Dropped ${plural(dropped.length, 'object')} with ${having}: ${formatList(dropped.map(quote))}.`;
  return { ...selectObjects(data, kept, having), notes: [...data.notes, note] };
}

function fillMissing(data: DataSet, rule: Exclude<Preparation['missing'], 'drop'>): DataSet {
  // Unlike indexOf, includes finds NaN.
  if (!data.values.includes(NaN)) return data;
  const values = data.values.slice();
  const fills: number[] = [];
  const fixed = rule === 'zero' ? 0 : rule === 'highest' ? (max(values) ?? 0) : undefined;
  const fillOf = (feature: number) =>
    fixed ?? (rule === 'mean' ? mean : median)(columnOf(data, feature)) ?? 0;
  const places: string[] = [];
  let count = 0;
  values.forEach((value, cell) => {
    if (!Number.isNaN(value)) return;
    const feature = cell % data.width;
    values[cell] = fills[feature] ??= fillOf(feature);
    if (count++ < 3) places.push(placeOf(data, cell));
  });
  const filler = fixed?.toString() ?? `the feature’s ${rule}`;
  const note = `Filled ${plural(count, 'missing value')} with ${filler}: ${formatList(places, count)}.`;
  return { ...data, values, notes: [...data.notes, note] };
}

function equaliseDepth(data: DataSet, samples: 'objects' | 'features'): DataSet {
  const { n, width, values } = data;
  const negative = values.findIndex((value) => value < 0);
  if (negative >= 0)
    throw new InputError(`One depth is for counts, and ${placeOf(data, negative)} is negative.`);
  const sampleOf = (cell: number) => (samples === 'objects' ? Math.floor(cell / width) : cell % width);
  const totals = new Float64Array(samples === 'objects' ? n : width);
  values.forEach((value, cell) => (totals[sampleOf(cell)] += value));
  const depth = median(totals.filter((total) => total > 0)) ?? 0;
  return { ...data, values: values.map((value, cell) => value && (value * depth) / totals[sampleOf(cell)]) };
}

function keepMostVariableObjects(data: DataSet, count: number): DataSet {
  if (count >= data.n) return data;
  const variances = range(data.n).map((i) => variance(rowOf(data, i)) ?? 0);
  const kept = sort(sort(range(data.n), (i) => -variances[i]).slice(0, count));
  const note = `Left out the ${plural(data.n - count, 'least variable object')}, which get no cluster.`;
  return { ...selectObjects(data, kept, 'least variable'), notes: [...data.notes, note] };
}

function takeLogarithm(data: DataSet, offset: number): DataSet {
  const lowest = minIndex(data.values);
  const value = data.values[lowest];
  if (value + offset <= 0) {
    const remedy =
      value > -1 ? 'Use log2(x + 1).' : 'Data with negative values is often logarithmic already.';
    throw new InputError(
      `There is no log2(${offset ? 'x + 1' : 'x'}) of ${value}, which is ${placeOf(data, lowest)}. ${remedy}`,
    );
  }
  const values = data.values.map((each) => log2(each + offset));
  return { ...data, values, logarithm: offset ? 'log2(x + 1)' : 'log2' };
}

function keepMostVariable(data: DataSet, count: number): DataSet {
  if (count >= data.width) return data;
  const variances = variancesOf(data);
  const ranked = sort(range(data.width), (feature) => -variances[feature]);
  const kept = sort(ranked.slice(0, count));
  const dropped = ranked.slice(count).toReversed();
  const names = formatList(
    dropped.slice(0, 3).map((feature) => quote(data.columns.ids[feature])),
    dropped.length,
  );
  return {
    ...selectFeatures(data, kept, 'least variable'),
    notes: [...data.notes, `Left out the ${plural(dropped.length, 'least variable feature')}: ${names}.`],
  };
}
