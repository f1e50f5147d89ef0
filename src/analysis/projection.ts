import { unscaledColumn, valueName, type DataSet } from '../data/data-set.ts';
import { columnOf } from '../problem/features.ts';
import { Problem } from '../problem/problem.ts';
import { randomStream } from '../problem/random.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { formatShare } from '../text/format.ts';
import { classicalScaling } from './classical-scaling.ts';
import { principalComponents } from './pca.ts';

export interface Axis {
  name: string;
  values: Float64Array;
  /** The values only spread the objects out, and deserve no ticks. */
  isArbitrary?: boolean;
}

/** A place in the plane for each object. */
export interface Projection {
  x: Axis;
  y: Axis;
  /** Whether distances in the plane are the data's own Euclidean distances. */
  isExact: boolean;
}

/** The features themselves if there are at most two, and else the first two principal components. A matrix has neither. */
export function project(data: DataSet): Projection {
  if (data.isMatrix) return scalingProjection(new Problem(data, DEFAULT_SETTINGS));
  if (data.width > 2) {
    const [x, y] = principalComponents(data).map(({ scores, share }, at) => ({
      name: `PC${at + 1} (${formatShare(share)} of variance)`,
      values: scores,
    }));
    return { x, y, isExact: false };
  }
  if (data.width === 2) return { x: featureAxis(data, 0), y: featureAxis(data, 1), isExact: true };
  const y = {
    name: 'spread at random',
    values: new Float64Array(data.n).map(randomStream(0, 0).unit),
    isArbitrary: true,
  };
  return { x: featureAxis(data, 0), y, isExact: false };
}

export function scalingProjection(problem: Problem): Projection {
  const [x, y] = classicalScaling(problem).map((values, at) => ({
    name: `classical scaling, axis ${at + 1}`,
    values,
  }));
  return { x, y, isExact: false };
}

function featureAxis(data: DataSet, feature: number): Axis {
  return {
    name: valueName(data, feature) + (data.scaling ? ' (scaled)' : ''),
    values: columnOf(data, feature),
  };
}

/** Two features in their own units. */
export function featureProjection(data: DataSet, ...features: [number, number]): Projection {
  const [x, y] = features.map((feature) => ({
    name: valueName(data, feature),
    values: unscaledColumn(data, feature),
  }));
  return { x, y, isExact: false };
}

export function selectPlaces(projection: Projection, objects: number[]): Projection {
  const [x, y] = [projection.x, projection.y].map((axis) => ({
    ...axis,
    values: Float64Array.from(objects, (i) => axis.values[i]),
  }));
  return { ...projection, x, y };
}
