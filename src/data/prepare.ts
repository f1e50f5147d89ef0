import { mean, median, range } from 'd3';
import type { Preparation } from '../settings/preparation.ts';
import { formatCount, formatList, plural, quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { columnOf, selectObjects, type DataSet } from './data-set.ts';
import { scaleFeatures } from './scaling.ts';

/** The data as the solver sees it. The original is left as it is, so every step can be undone. */
export function prepare(original: DataSet, { missing, scale }: Preparation): DataSet {
  const complete = missing === 'drop' ? dropIncomplete(original) : fillMissing(original, missing);
  return scale === 'none' ? complete : { ...complete, values: scaleFeatures(complete, scale) };
}

function dropIncomplete(data: DataSet): DataSet {
  const isIncomplete = (i: number) =>
    data.values.subarray(i * data.width, (i + 1) * data.width).some(Number.isNaN);
  const kept = range(data.n).filter((i) => !isIncomplete(i));
  if (kept.length === data.n) return data;
  if (kept.length < 2) {
    throw new InputError(
      `Dropping objects with missing values would leave ${kept.length} of ${formatCount(data.n)}. Fill the gaps instead.`,
    );
  }
  const dropped = data.ids.filter((_, i) => isIncomplete(i));
  const note = `Dropped ${plural(dropped.length, 'object')} with missing values: ${formatList(dropped.map(quote))}.`;
  return { ...selectObjects(data, kept), notes: [...data.notes, note] };
}

function fillMissing(data: DataSet, rule: 'median' | 'mean' | 'zero'): DataSet {
  if (!data.values.some(Number.isNaN)) return data;
  const values = data.values.slice();
  const fills: number[] = [];
  const fillOf = (feature: number) =>
    rule === 'zero' ? 0 : ((rule === 'mean' ? mean : median)(columnOf(data, feature)) ?? 0);
  const places: string[] = [];
  let count = 0;
  values.forEach((value, cell) => {
    if (!Number.isNaN(value)) return;
    const feature = cell % data.width;
    values[cell] = fills[feature] ??= fillOf(feature);
    if (count++ < 3)
      places.push(
        `${quote(data.featureNames[feature])} of ${quote(data.ids[Math.floor(cell / data.width)])}`,
      );
  });
  const filler = rule === 'zero' ? '0' : `the feature’s ${rule}`;
  const note = `Filled ${plural(count, 'missing value')} with ${filler}: ${formatList(places, count)}.`;
  return { ...data, values, notes: [...data.notes, note] };
}
