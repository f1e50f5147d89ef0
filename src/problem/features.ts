import { mean, range } from 'd3';

/** A table of numbers with one object a row: feature f of object i is `values[i * width + f]`. */
export interface Features {
  n: number;
  width: number;
  values: Float64Array;
  /** Whether the table is square and holds the dissimilarities themselves. No metric applies then. */
  isMatrix?: boolean;
  /** A square matrix that each row is multiplied by before distances are measured. */
  whitening?: Float64Array;
}

/**
 * Strips a data set down to its numbers, so that ids and names are not copied when it is sent to a worker.
 */
export function featuresOnly({ n, width, values, isMatrix, whitening }: Features): Features {
  return { n, width, values, isMatrix, whitening };
}

/** The rows as distances see them. */
export function whitened(features: Features): Features {
  const { n, width, values, whitening } = features;
  if (!whitening) return features;
  const product = new Float64Array(values.length);
  for (let first = 0; first < values.length; first += width)
    for (let f = 0; f < width; f++)
      for (let g = 0; g < width; g++) product[first + g] += values[first + f] * whitening[f * width + g];
  return { n, width, values: product };
}

export function rowOf({ width, values }: Features, object: number): Float64Array {
  return values.subarray(object * width, (object + 1) * width);
}

export function columnOf({ n, width, values }: Features, feature: number): Float64Array {
  const column = new Float64Array(n);
  for (let i = 0; i < n; i++) column[i] = values[i * width + feature];
  return column;
}

export function selectRows(features: Features, objects: number[]): Features {
  const { isMatrix, whitening } = features;
  const width = isMatrix ? objects.length : features.width;
  const values = new Float64Array(objects.length * width);
  objects.forEach((object, place) => {
    const row = rowOf(features, object);
    values.set(isMatrix ? objects.map((other) => row[other]) : row, place * width);
  });
  return { n: objects.length, width, values, isMatrix, whitening };
}

/** The same, but the values are copied only if they are read. Most methods need only the matrix. */
export function selectRowsLazily(features: Features, objects: number[]): Features {
  const { isMatrix, whitening } = features;
  let selected: Features | undefined;
  return {
    n: objects.length,
    width: isMatrix ? objects.length : features.width,
    get values() {
      return (selected ??= selectRows(features, objects)).values;
    },
    isMatrix,
    whitening,
  };
}

/** The rows of one table and then those of another with the same features, under the whitening of the first. */
export function stacked(top: Features, bottom: Features): Features {
  const values = new Float64Array(top.values.length + bottom.values.length);
  values.set(top.values);
  values.set(bottom.values, top.values.length);
  return { n: top.n + bottom.n, width: top.width, values, whitening: top.whitening };
}

export function selectColumns({ n, width, values }: Features, features: number[]): Features {
  const count = features.length;
  const selected = new Float64Array(n * count);
  for (let i = 0; i < n; i++)
    for (let at = 0; at < count; at++) selected[i * count + at] = values[i * width + features[at]];
  return { n, width: count, values: selected, whitening: undefined };
}

export function transposed({ n, width, values }: Features): Features {
  const transposed = new Float64Array(n * width);
  for (let i = 0; i < n; i++) for (let f = 0; f < width; f++) transposed[f * n + i] = values[i * width + f];
  return { n: width, width: n, values: transposed, whitening: undefined };
}

/** The sum of the values that are not missing. A plain loop is several times as fast as a library's iterator. */
export function totalOf(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] || 0;
  return total;
}

/** Each row less its own mean. */
export function withRowsCentred<Data extends Features>(data: Data): Data {
  const means = range(data.n).map((i) => mean(rowOf(data, i))!);
  return { ...data, values: data.values.map((value, cell) => value - means[Math.floor(cell / data.width)]) };
}
