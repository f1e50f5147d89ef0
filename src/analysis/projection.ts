import { unscaledColumn, valueName, type DataSet } from '../data/data-set.ts';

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
