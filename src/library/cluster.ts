import { REQUEST_FIELDS } from '../clustering/request.ts';
import { findClusters, resultOf } from '../clustering/solve.ts';
import { type DataSet, dataSetOf } from '../data/data-set.ts';
import type { Features } from '../problem/features.ts';
import { option } from '../settings/field.ts';
import { checkCells, MOST_OBJECTS } from '../table/limits.ts';
import { formatCount, plural, quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { checkOptions } from './options.ts';

import type * as Public from './public.d.ts';

const OPTION_FIELDS = { ...REQUEST_FIELDS, check: option(''), timing: option('') };

/** A setting that the public types lack makes this line fail to compile. */
type Options = Pick<Public.ClusterOptions, keyof typeof OPTION_FIELDS>;

/** After so long, the caller's other work gets a turn, and with it the chance to abort. */
const SLICE_MS = 30;

export const cluster: typeof Public.cluster = async (data, { onProgress, signal, ...options } = {}) => {
  const { check, timing, ...request } = checkOptions<Options>(options, OPTION_FIELDS);
  if (request.k === undefined && !request.suggest)
    throw new InputError('Say how many clusters to form with k, or set suggest to true.');
  const work = findClusters(dataSetFrom(data), request, check);
  for (let sliceEnd = 0, reported = -1; ;) {
    signal?.throwIfAborted();
    const { done, value } = work.next();
    if (done) {
      onProgress?.(1);
      // Through JSON it is exactly what the command prints, and shares nothing with the data set.
      const result: Public.Result = { ...resultOf(value), timing: timing ? value.timing : undefined };
      return JSON.parse(JSON.stringify(result)) as Public.Result;
    }
    if (performance.now() < sliceEnd) continue;
    if (value > reported) onProgress?.((reported = value));
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
};

function dataSetFrom(data: Parameters<typeof Public.cluster>[0]): DataSet {
  if (Array.isArray(data)) return dataSetOf(featuresFrom(data as ArrayLike<number | null>[]));
  if (!((data as Partial<DataSet> | undefined)?.values instanceof Float64Array))
    throw new InputError('The data must be what readTable gives, or an array of rows of numbers.');
  return data as DataSet;
}

function featuresFrom(rows: ArrayLike<number | null>[]): Features {
  const [n, width] = [rows.length, rows[0]?.length];
  if (n < 2 || !width) throw new InputError('Clustering needs at least two rows, each an array of numbers.');
  if (n > MOST_OBJECTS)
    throw new InputError(`There are ${formatCount(n)} rows, over the limit of ${formatCount(MOST_OBJECTS)}.`);
  checkCells(n, width);
  const values = new Float64Array(n * width);
  for (let i = 0; i < n; i++) {
    if (rows[i]?.length !== width)
      throw new InputError(
        `Row ${i + 1} has ${plural(rows[i]?.length ?? 0, 'value')}, and the first has ${width}.`,
      );
    for (let f = 0; f < width; f++) {
      const value = rows[i][f] ?? NaN;
      if (typeof value !== 'number' || Math.abs(value) > 1e100)
        throw new InputError(
          `Row ${i + 1} has ${quote(String(value))} in column ${f + 1}. Give a number up to 10¹⁰⁰ in size, or NaN for a missing one.`,
        );
      values[i * width + f] = value;
    }
  }
  return { n, width, values };
}
