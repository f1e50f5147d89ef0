import type { Metric } from '../settings/search.ts';
import { DissimilarityMatrix } from './matrix.ts';

/** A table of numbers with one object a row: feature f of object i is `values[i * width + f]`. */
export interface Features {
  n: number;
  width: number;
  values: Float64Array;
  /** Whether the table is square and holds the dissimilarities themselves. No metric applies then. */
  isMatrix?: boolean;
}

const ROWS_PER_REPORT = 16;

/** Computes the matrix, and yields the share done now and then so that the caller can report or give up. */
export function* buildMatrix(features: Features, metric: Metric): Generator<number, DissimilarityMatrix> {
  const { n, values, isMatrix } = features;
  const matrix = new DissimilarityMatrix(n);
  const dissimilarity = isMatrix
    ? (i: number, j: number) => values[j * n + i]
    : measure(metric, features, matrix);
  for (let first = 0; first < n; first += ROWS_PER_REPORT) {
    const end = Math.min(n, first + ROWS_PER_REPORT);
    // With j outside, each row of features is fetched once for the whole band.
    for (let j = 0; j < end; j++) {
      for (let i = Math.max(first, j + 1); i < end; i++) matrix.set(i, j, dissimilarity(i, j));
    }
    yield (end * end) / (n * n);
  }
  return matrix;
}

export function computeMatrix(features: Features, metric: Metric): DissimilarityMatrix {
  const building = buildMatrix(features, metric);
  for (;;) {
    const step = building.next();
    if (step.done) return step.value;
  }
}

function measure(metric: Metric, { n, width, values }: Features, matrix: DissimilarityMatrix) {
  const { loops } = matrix;
  const block = matrix.scratch(n, width);
  const { address, rowBytes, stride } = block;
  for (let i = 0; i < n; i++) block.values.set(values.subarray(i * width, (i + 1) * width), i * stride);
  const squared = (i: number, j: number) =>
    loops.sumSquaredDifferences(address + i * rowBytes, address + j * rowBytes, rowBytes);

  if (metric === 'euclidean') return (i: number, j: number) => Math.sqrt(squared(i, j));
  if (metric === 'cityblock') {
    return (i: number, j: number) =>
      loops.sumAbsoluteDifferences(address + i * rowBytes, address + j * rowBytes, rowBytes);
  }

  const hasDirection = Array.from({ length: n }, (_, i) =>
    normalise(block.values.subarray(i * stride, i * stride + width), metric.endsWith('pearson')),
  );
  const isAbsolute = metric.startsWith('abs-');
  return (i: number, j: number) => {
    if (!hasDirection[i] || !hasDirection[j]) return 1;
    // For unit vectors 1 − r = |u − v|² / 2, which unlike 1 − u·v is exactly 0 for equal rows.
    const signed = squared(i, j) / 2;
    return isAbsolute ? Math.max(0, Math.min(signed, 2 - signed)) : signed;
  };
}

/** Scales a row to length 1, for Pearson after centring it. False if it has no length or no spread. */
export function normalise(row: Float64Array, centre: boolean): boolean {
  let sum = 0;
  let largest = 0;
  for (let f = 0; f < row.length; f++) {
    sum += row[f] - row[0];
    largest = Math.max(largest, Math.abs(row[f]));
  }
  // Summing offsets from the first value makes the mean of a constant row exact.
  const mean = centre ? row[0] + sum / row.length : 0;
  let squares = 0;
  for (let f = 0; f < row.length; f++) squares += (row[f] - mean) * (row[f] - mean);

  const length = Math.sqrt(squares);
  const hasDirection = length > 4 * Number.EPSILON * largest;
  for (let f = 0; f < row.length; f++) row[f] = hasDirection ? (row[f] - mean) / length : 0;
  return hasDirection;
}
