import { greatest, range, sum } from 'd3';
import type { Features } from '../problem/features.ts';
import { rescalingOf } from '../problem/magnitude.ts';
import { rescaledTable } from '../problem/rescaled-table.ts';
import { surveyOf } from '../problem/survey.ts';
import { Problem } from '../problem/problem.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { classicalScaling, MOST_LANDMARKS } from './classical-scaling.ts';
import { addScaled, dot, leadingEigenpairs } from './eigen.ts';

export interface Component {
  /** Each object's coordinate. */
  scores: Float64Array;
  /** The component's share of the total variance. */
  share: number;
}

/** The first two principal components of centred, unscaled features. There must be two features or more. */
export function principalComponents(features: Features): Component[] {
  const find = features.width > features.n && features.n <= MOST_LANDMARKS ? fromDistances : fromCovariances;
  const factor = features.whitening && find === fromDistances ? 1 : rescalingOf(surveyOf(features).largest);
  return find(factor === 1 ? features : rescaledTable(features)).map(({ scores, share }) => ({
    scores: scores.map((score) => score / factor),
    share,
  }));
}

/** Classical scaling of Euclidean distances gives the same components, and on wide data much sooner. */
function fromDistances(features: Features): Component[] {
  const total = sum(surveyOf(features).features.variances) * (features.n - 1);
  return classicalScaling(new Problem(features, DEFAULT_SETTINGS)).map((scores) => ({
    scores,
    share: dot(scores, scores) / (total || 1),
  }));
}

function fromCovariances({ n, width, values }: Features): Component[] {
  const centred = values.slice();
  const rows = range(n).map((i) => centred.subarray(i * width, (i + 1) * width));
  // Offsets from the first row make the mean of a constant feature exact.
  const first = rows[0].slice();
  const sums = new Float64Array(width);
  for (const row of rows) {
    addScaled(row, first, -1);
    addScaled(sums, row, 1);
  }
  for (const row of rows) addScaled(row, sums, -1 / n);
  const total = dot(centred, centred);

  // XᵀX v / total, without forming XᵀX.
  const multiply = (vector: Float64Array) => {
    const product = new Float64Array(width);
    for (const row of rows) addScaled(product, row, dot(row, vector) / (total || 1));
    return product;
  };
  return leadingEigenpairs(multiply, width, 2).map(({ value, vector }) => {
    // The sign is arbitrary; this choice makes the axis grow with its main feature.
    const sign = Math.sign(greatest(vector, (loading: number) => Math.abs(loading))!);
    return { scores: Float64Array.from(rows, (row) => sign * dot(row, vector)), share: Math.max(0, value) };
  });
}
