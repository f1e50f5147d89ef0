import { mean, range } from 'd3';
import type { DataSet } from '../data/data-set.ts';
import { type Features, rowOf } from '../problem/features.ts';
import { Problem } from '../problem/problem.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { formatShare } from '../text/format.ts';
import { classicalScaling } from './classical-scaling.ts';
import { principalComponents } from './pca.ts';
import type { Projection } from './projection.ts';

/** The first two principal components, or for a matrix, its classical scaling. */
export function flatten(data: DataSet): Projection {
  if (data.isMatrix) return scalingProjection(new Problem(data, DEFAULT_SETTINGS));
  const [x, y] = principalComponents(data.rows.areGenes ? withoutLevels(data) : data).map(
    ({ scores, share }, at) => ({
      name: `PC${at + 1}${data.rows.areGenes ? ' of profiles' : ''} (${formatShare(share)} of variance)`,
      values: scores,
    }),
  );
  return { x, y, isExact: false };
}

export function scalingProjection(problem: Problem): Projection {
  const [x, y] = classicalScaling(problem).map((values, at) => ({
    name: `classical scaling, axis ${at + 1}`,
    values,
  }));
  return { x, y, isExact: false };
}

/** Otherwise the first component of genes is only how high they are. */
function withoutLevels(data: Features): Features {
  const levels = range(data.n).map((i) => mean(rowOf(data, i))!);
  return { ...data, values: data.values.map((value, cell) => value - levels[Math.floor(cell / data.width)]) };
}
