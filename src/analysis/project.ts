import { type DataSet, valueName } from '../data/data-set.ts';
import { columnOf } from '../problem/features.ts';
import { randomStream } from '../problem/random.ts';
import type { Axis, Projection } from './projection.ts';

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
