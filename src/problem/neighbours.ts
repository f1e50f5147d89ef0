import { range } from 'd3';
import type { DissimilarityMatrix } from './matrix.ts';

export interface Neighbours {
  places: number[];
  distances: number[];
}

/**
 * The indices and values of the `count` smallest entries, smallest first, skipping index `except`. Ties keep
 * their order.
 */
export function nearestPlaces(all: Float64Array, count: number, except = -1): Neighbours {
  const [places, distances]: number[][] = [[], []];
  let bar = Infinity;
  for (let place = 0; place < all.length; place++) {
    const distance = all[place];
    if ((distance >= bar && places.length === count) || place === except) continue;
    let rank = Math.min(places.length, count - 1);
    for (; rank > 0 && distances[rank - 1] > distance; rank--) {
      places[rank] = places[rank - 1];
      distances[rank] = distances[rank - 1];
    }
    places[rank] = place;
    distances[rank] = distance;
    bar = distances[places.length - 1];
  }
  return { places, distances };
}

export const NEIGHBOURS = 10;

/**
 * Adjacency lists of an undirected graph that joins each object to its nearest neighbours, plus the edges of
 * a minimum spanning tree.
 */
export function neighbourGraph(matrix: DissimilarityMatrix): number[][] {
  const joined = Array.from({ length: matrix.n }, () => new Set<number>());
  const join = (i: number, j: number) => (joined[i].add(j), joined[j].add(i));
  for (let i = 0; i < matrix.n; i++)
    for (const j of nearestPlaces(matrix.row(i), NEIGHBOURS, i).places) join(i, j);
  // The spanning tree keeps the graph connected when a group's nearest neighbours all lie within that group.
  for (const [i, j] of spanningTree(matrix)) join(i, j);
  return joined.map((others) => [...others]);
}

/** Prim's method: the tree grows by the outside object that is nearest to it. */
function spanningTree(matrix: DissimilarityMatrix): [number, number][] {
  const outside = range(1, matrix.n);
  const gaps = new Float64Array(matrix.n).fill(Infinity);
  const anchors = new Int32Array(matrix.n);
  const edges: [number, number][] = [];
  for (let last = 0; outside.length > 0;) {
    const row = matrix.row(last);
    let closest = 0;
    for (let at = 0; at < outside.length; at++) {
      const i = outside[at];
      if (row[i] < gaps[i]) {
        gaps[i] = row[i];
        anchors[i] = last;
      }
      if (gaps[i] < gaps[outside[closest]]) closest = at;
    }
    [last] = outside.splice(closest, 1);
    edges.push([anchors[last], last]);
  }
  return edges;
}
