import { unscaledColumn, valueName, type DataSet } from '../data/data-set.ts';
import { columnOf } from '../problem/features.ts';
import { randomStream } from '../problem/random.ts';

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
  /** Whether the axes are in units of their own, so that each may be stretched to fit. */
  hasTwoUnits?: boolean;
}

/** The features themselves if there are at most two, and else the first two principal components. A matrix has neither. */
export async function project(data: DataSet): Promise<Projection> {
  // Few pages need this code before their first picture.
  if (data.isMatrix || data.width > 2) return (await import('./flatten.ts')).flatten(data);
  if (data.width === 2) return { x: featureAxis(data, 0), y: featureAxis(data, 1), isExact: true };
  const y = {
    name: 'spread at random',
    values: new Float64Array(data.n).map(randomStream(0, 0).unit),
    isArbitrary: true,
  };
  return { x: featureAxis(data, 0), y, isExact: false, hasTwoUnits: true };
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
  return { x, y, isExact: false, hasTwoUnits: true };
}

export function selectPlaces(projection: Projection, objects: number[]): Projection {
  const [x, y] = [projection.x, projection.y].map((axis) => ({
    ...axis,
    values: Float64Array.from(objects, (i) => axis.values[i]),
  }));
  return { ...projection, x, y };
}
