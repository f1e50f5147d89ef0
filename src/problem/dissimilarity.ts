import { range } from 'd3';
import type { Metric } from '../settings/search.ts';
import { rowOf, type Features, whitened } from './features.ts';
import { Kernel } from './kernel/kernel.ts';
import { rescalingForSquares } from './magnitude.ts';
import { DissimilarityMatrix } from './matrix.ts';
import { FORMULAS } from './metrics.ts';
import { runToEnd } from './run-to-end.ts';

/** A band of rows is measured against all earlier ones. Its features should stay in the processor's cache. */
const BAND = { values: 32_000, fewestRows: 18, mostRows: 63 };

/** The dissimilarities of one band of a matrix of n objects, for the way from one thread to another. */
export interface Band {
  n: number;
  index: number;
  /** d(j, i) of the band's row i and an earlier row j is at `j * bandRows + i`. */
  distances: Float64Array;
}

function bandRows({ width }: Features): number {
  return Math.max(BAND.fewestRows, Math.min(BAND.mostRows, 3 * Math.floor(BAND.values / width / 3)));
}

export function bandCount(features: Features): number {
  return Math.ceil(features.n / bandRows(features));
}

/** Visits each row j with the band's rows after it. Row j's features are then loaded once for all of those. */
function visitBand(features: Features, index: number, visit: (j: number, from: number, end: number) => void) {
  const first = index * bandRows(features);
  const end = Math.min(features.n, first + bandRows(features));
  for (let j = 0; j < end; j++) visit(j, Math.max(first, j + 1), end);
}

/** Measures bands for a matrix that another thread builds. */
export function bandMeasurer(features: Features, metric: Metric): (index: number) => Band {
  const [{ n }, rows] = [features, bandRows(features)];
  const measure = measureTo(range(n), features, metric);
  return (index) => {
    const distances = new Float64Array((index + 1) * rows * (rows + 1));
    visitBand(features, index, (j, from, end) =>
      distances.set(measure(j, from, end).subarray(from, end), j * rows + from),
    );
    return { n, index, distances };
  };
}

/** Fills a matrix band by band, from the first. Bands that other threads have measured are skipped. */
export class MatrixBuilder {
  private readonly matrix: DissimilarityMatrix;
  private readonly lacking: Set<number>;
  private pairsDone = 0;

  constructor(
    private readonly features: Features,
    private readonly metric: Metric,
  ) {
    this.matrix = new DissimilarityMatrix(features.n);
    this.lacking = new Set(range(bandCount(features)));
  }

  /** Yields the share done now and then, so that the caller can report, take bands or give up. */
  *build(): Generator<number, DissimilarityMatrix> {
    const { n } = this.features;
    const measure = measureTo(range(n), this.features, this.metric);
    for (const index of this.lacking) {
      this.fill(index, measure);
      yield this.pairsDone / ((n * (n - 1)) / 2 || 1);
    }
    return this.matrix;
  }

  /** Returns the first band that is still lacking. A band of a sample that has since shrunk is of no use. */
  put({ n, index, distances }: Band): number {
    if (n !== this.features.n) return Infinity;
    const rows = bandRows(this.features);
    if (this.lacking.has(index)) this.fill(index, (j) => distances.subarray(j * rows));
    const [first = Infinity] = this.lacking;
    return first;
  }

  private fill(index: number, measure: Measure): void {
    visitBand(this.features, index, (j, from, end) => {
      this.matrix.set(j, measure(j, from, end), from, end);
      this.pairsDone += end - from;
    });
    this.lacking.delete(index);
  }
}

export function computeMatrix(features: Features, metric: Metric): DissimilarityMatrix {
  return runToEnd(new MatrixBuilder(features, metric).build());
}

/**
 * Returns an object's dissimilarity to each target, or only to the targets at indices `from` to `end`. The
 * next call overwrites the returned array.
 */
export type Measure = (object: number, from?: number, end?: number) => Float64Array;

export function measureTo(targets: number[], features: Features, metric: Metric): Measure {
  const { n, width, values } = features;
  if (features.isMatrix) {
    const found = new Float64Array(targets.length);
    return (object, from = 0, end = targets.length) => {
      for (let at = from; at < end; at++) found[at] = values[object * n + targets[at]];
      return found;
    };
  }

  const kernel = new Kernel();
  // The kernel takes three targets at a time, and so may go past the last one.
  const room = targets.length + 2;
  const [rows, addresses, results] = kernel.blocks([n, width], [1, room], [1, room]);
  const { differences, prepare, finish, needsCounts } = FORMULAS[metric];
  const measured = needsCounts ? features : whitened(features);
  const factor = finish === 'root' ? rescalingForSquares(measured.values) : 1;
  const rowSummaries = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const row = rows.values.subarray(i * rows.stride, i * rows.stride + width);
    row.set(rowOf(measured, i));
    if (factor !== 1) for (let f = 0; f < width; f++) row[f] *= factor;
    if (prepare) rowSummaries[i] = prepare(row);
  }
  addresses.values.fill(rows.address).set(targets.map((target) => rows.address + target * rows.rowBytes));
  const { loops } = kernel;
  const sumEach = differences === 'absolute' ? loops.sumAbsoluteDifferences : loops.sumSquaredDifferences;

  const found = results.values.subarray(0, targets.length);
  return (object, from = 0, end = targets.length) => {
    const [row, first] = [rows.address + object * rows.rowBytes, results.address + 8 * from];
    sumEach(row, addresses.address + 8 * from, first, end - from, 8 * width);
    if (finish === 'root') loops.squareRoots(first, 8 * (end - from));
    else if (finish)
      for (let at = from; at < end; at++)
        found[at] =
          object === targets[at] ? 0 : finish(found[at], rowSummaries[object], rowSummaries[targets[at]]);
    if (factor !== 1) for (let at = from; at < end; at++) found[at] /= factor;
    return found;
  };
}
