import { mean, range } from 'd3';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { addScaled, centre, dot, type Eigenpair, orthogonalise } from '../../analysis/eigen.ts';
import type { DataSet } from '../../data/data-set.ts';
import { computeMatrix, measureTo } from '../../problem/dissimilarity.ts';
import { columnOf, type Features, featuresOnly, rowOf, totalOf, whitened } from '../../problem/features.ts';
import { multiplyBy } from '../../problem/kernel/multiply.ts';
import { inOrdinaryUnit } from '../../problem/rescaled-table.ts';
import { FORMULAS } from '../../problem/metrics.ts';
import { randomStream } from '../../problem/random.ts';
import { thin } from '../../problem/sampling.ts';
import type { Metric } from '../../settings/search.ts';

/** Each object's place, with the axes by falling variance. */
export type Coordinates = Float64Array[];

const MOST_AXES = 16;
const MOST_LANDMARKS = 400;
const ROUNDS = 6;

/** The objects in a few dimensions, by classical scaling. Valleys are sought there, for features and matrices alike. */
export function* coordinatesOf(given: DataSet, metric: Metric): Generator<number, Coordinates> {
  const data = inOrdinaryUnit(given);
  const landmarks = thin(range(data.n), MOST_LANDMARKS);
  const isAsMeasured = data.isMatrix || metric.startsWith('abs-');
  const locate = isAsMeasured
    ? byLandmarks(data, metric, landmarks)
    : byComponents(plainRows(data, metric), landmarks);
  const coordinates: Coordinates = [];
  for (let object = 0; object < data.n; object++) {
    coordinates.push(locate(object));
    if (object % 256 === 0) yield object / data.n;
  }
  return coordinates;
}

type Locate = (object: number) => Float64Array;

function byLandmarks(data: Features, metric: Metric, landmarks: number[]): Locate {
  const measure = measureTo(landmarks, data, metric);
  const squaresOf = (object: number) =>
    data.isMatrix ? measure(object).map((d) => d * d) : measure(object).slice();
  const alongAxes = multiplyBy(leadingAxes(landmarks.map(squaresOf)));
  return (object) => alongAxes(squaresOf(object));
}

/**
 * An axis's weights add up to 0, so Σ w |x − landmark|² is −2 x · Σ w landmark and a constant. With Euclidean distances
 * an axis is therefore a direction among the features, and no object need be measured against the landmarks.
 */
function byComponents(rowAt: RowAt, landmarks: number[]): Locate {
  // Far from the origin, the products would lose the digits in which objects differ.
  const origin = rowAt(0).slice();
  const offsetOf = (object: number) => {
    const row = rowAt(object);
    addScaled(row, origin, -1);
    return row;
  };
  const [n, width] = [landmarks.length, origin.length];
  const offsets = { n, width, values: new Float64Array(n * width) };
  landmarks.forEach((landmark, at) => offsets.values.set(offsetOf(landmark), at * width));
  const squares = computeMatrix(offsets, 'sqeuclidean');
  const directions = leadingAxes(range(n).map((at) => squares.row(at))).map((weights) => {
    const direction = new Float64Array(width);
    weights.forEach((weight, at) => addScaled(direction, rowOf(offsets, at), -2 * weight));
    return direction;
  });
  const alongAxes = multiplyBy(directions);
  return (object) => alongAxes(offsetOf(object));
}

/** The next call overwrites the returned array. */
type RowAt = (object: number) => Float64Array;

/**
 * Rows whose Euclidean distances show what the metric compares. A correlation also scales each row to one length,
 * which would push a single trend out to its two ends and leave a false valley between them. So that is done only for
 * genes, whose amplitude means nothing, and which have a test of their own.
 */
function plainRows(data: DataSet, metric: Metric): RowAt {
  const values = data.width > MOST_STEPPED_FEATURES ? data.values : spreadOverSteps(data);
  const rows = whitened({ ...featuresOnly(data), values });
  const row = new Float64Array(data.width);
  return (object) => {
    row.set(rowOf(rows, object));
    if (metric === 'cosine' || (data.rows.areGenes && FORMULAS[metric].isAngular))
      FORMULAS[metric].prepare!(row);
    else if (FORMULAS[metric].isAngular) {
      const level = totalOf(row) / row.length;
      for (let f = 0; f < row.length; f++) row[f] -= level;
    }
    return row;
  };
}

/** With more features than this, discrete values cause no false valleys. */
const MOST_STEPPED_FEATURES = 300;

/** Jitters discrete values, such as 1 to 5, which would otherwise show a valley between each two. */
function spreadOverSteps(data: DataSet): Float64Array {
  const values = data.values.slice();
  const random = randomStream(0, 0);
  const { indicators = [] } = data.columns;
  let stretches = new Float64Array();
  for (let f = 0; f < data.width; f++) {
    const column = columnOf(data, f);
    if (indicators[f] && !indicators[f]!.isTick) {
      // The indicators of one column move together, along the line from their mean through the object's word.
      if (indicators[f]!.column !== indicators[f - 1]?.column)
        stretches = column.map(() => 2 * random.unit());
      const middle = mean(column)!;
      column.forEach((value, i) => (values[i * data.width + f] = middle + stretches[i] * (value - middle)));
    } else {
      const step = stepOf(column);
      for (let i = 0; i < data.n && step > 0; i++) values[i * data.width + f] += step * (random.unit() - 0.5);
    }
  }
  return values;
}

/** The usual gap between neighbouring values, if many of them are tied. */
function stepOf(column: Float64Array): number {
  const distinct = Float64Array.from(new Set(column)).sort();
  if (distinct.length > 0.75 * column.length) return 0;
  const gaps = distinct
    .slice(1)
    .map((value, at) => value - distinct[at])
    .sort();
  return gaps[Math.floor((gaps.length - 1) / 2)] ?? 0;
}

/** For each axis, the weights that turn an object's squared distances to the landmarks into its coordinate. */
function leadingAxes(squares: Float64Array[]): Float64Array[] {
  const bySquares = multiplyBy(squares);
  const multiply = (vector: Float64Array) => centre(bySquares(vector).map((sum) => -0.5 * sum));

  // Multiplying turns any vectors toward the leading eigenvectors. Only the space that they span has to be right.
  const random = randomStream(0, 1);
  let basis: Float64Array[] = range(Math.min(MOST_AXES, squares.length - 1)).map(() =>
    centre(squares[0].map(() => random.unit())),
  );
  for (let round = 0; round < ROUNDS; round++) basis = orthonormal(basis.map(multiply));
  const products = basis.map(multiply);
  const pairs = eigenpairsOf(basis.map((a) => products.map((b) => dot(a, b))));
  return pairs
    .filter(({ value }) => value > 1e-9 * pairs[0].value)
    .map(({ value, vector }) => {
      const weights = new Float64Array(squares.length);
      basis.forEach((direction, at) => addScaled(weights, direction, (-0.5 * vector[at]) / Math.sqrt(value)));
      return weights;
    });
}

/** Vectors that the others already span are left out. */
function orthonormal(vectors: Float64Array[]): Float64Array[] {
  const kept: Float64Array[] = [];
  for (const vector of vectors) {
    const before = Math.sqrt(dot(vector, vector));
    const length = orthogonalise(vector, kept);
    if (length > 1e-10 * before) kept.push(vector.map((value) => value / length));
  }
  return kept;
}

/** Some points on their own leading principal components. */
export function onOwnComponents(points: Coordinates, count: number): Coordinates {
  const middle = centreOf(points);
  if (count >= middle.length) return points;
  const covariance = Array.from(middle, () => new Float64Array(middle.length));
  for (const point of points) {
    const offset = point.map((value, axis) => value - middle[axis]);
    covariance.forEach((row, axis) => addScaled(row, offset, offset[axis]));
  }
  const components = eigenpairsOf(covariance.map((row) => [...row]))
    .slice(0, count)
    .map(({ vector }) => vector);
  return points.map(multiplyBy(components));
}

export function centreOf(points: Coordinates): Float64Array {
  const middle = new Float64Array(points[0].length);
  for (const point of points) addScaled(middle, point, 1 / points.length);
  return middle;
}

/** Of a small symmetric matrix, from the largest down. */
function eigenpairsOf(rows: number[][]): Eigenpair[] {
  if (rows.length === 0) return [];
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(rows), {
    assumeSymmetric: true,
  });
  return realEigenvalues
    .map((value, at) => ({ value, vector: Float64Array.from(eigenvectorMatrix.getColumn(at)) }))
    .reverse();
}
