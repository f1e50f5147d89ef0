import { greatest, mean, range } from 'd3';
import type { Metric } from '../settings/search.ts';
import { computeMatrix, measureTo } from '../problem/dissimilarity.ts';
import { selectRows, type Features } from '../problem/features.ts';
import { thin } from '../problem/sampling.ts';
import { dot, leadingEigenpairs } from './eigen.ts';

export const MOST_LANDMARKS = 600;

/**
 * Classical (Torgerson) scaling: two coordinates whose distances come closest to the dissimilarities. On large
 * data the axes are those of an even sample, the landmarks, and the others are placed by their distances to these.
 */
export function classicalScaling(features: Features, metric: Metric): Float64Array[] {
  const { n } = features;
  const landmarks = thin(range(n), MOST_LANDMARKS);
  const isWhole = landmarks.length === n;
  const matrix = computeMatrix(isWhole ? features : selectRows(features, landmarks), metric);
  const squares = landmarks.map((_, a) => Float64Array.from(landmarks, (__, b) => matrix.at(a, b) ** 2));
  const means = Float64Array.from(squares, (row) => mean(row)!);
  const unit = mean(means) || 1;
  const centre = (vector: Float64Array) => {
    const middle = mean(vector)!;
    return vector.map((value) => value - middle);
  };

  // −½ J D² J, where J centres a vector.
  const multiply = (vector: Float64Array) => {
    const centred = centre(vector);
    return centre(Float64Array.from(squares, (row) => (-0.5 * dot(row, centred)) / unit));
  };
  const axes = leadingEigenpairs(multiply, landmarks.length, 2).map(({ value, vector }) => {
    const sign = Math.sign(greatest(vector, (weight: number) => Math.abs(weight))!);
    const weights = centre(vector).map((weight) =>
      value > 1e-9 ? (-0.5 * sign * weight) / Math.sqrt(value * unit) : 0,
    );
    return { weights, origin: dot(weights, means), scores: new Float64Array(n) };
  });
  const measure = isWhole ? undefined : measureTo(landmarks, features, metric);
  for (let i = 0; i < n; i++) {
    const row = measure?.(i) ?? squares[i];
    if (measure) for (let at = 0; at < row.length; at++) row[at] *= row[at];
    for (const { weights, origin, scores } of axes) scores[i] = dot(weights, row) - origin;
  }
  return axes.map(({ scores }) => scores);
}
