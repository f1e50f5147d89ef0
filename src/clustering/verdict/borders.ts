import { cross, greatest, median, range, sort } from 'd3';
import { dot } from '../../analysis/eigen.ts';
import { type DataSet, selectObjects } from '../../data/data-set.ts';
import { log2 } from '../../data/log2.ts';
import { squaredDistance } from '../../methods/rivals/centres.ts';
import { nearestPlaces } from '../../problem/neighbours.ts';
import { asPart } from '../../problem/run-to-end.ts';
import { thin } from '../../problem/sampling.ts';
import { type Labels, membersOf } from '../../problem/solution.ts';
import type { ProblemSettings } from '../../settings/problem.ts';
import { centreOf, type Coordinates, coordinatesOf, onOwnComponents } from './coordinates.ts';
import { withoutCopies } from './copies.ts';
import { depthByChance, depthOfValley, type Line } from './valley.ts';

export type Standing = 'apart' | 'touch' | 'few';

/** Two neighbouring clusters, and whether there is a valley between them. */
export interface Border {
  clusters: [number, number];
  standing: Standing;
  /** By how much the valley is deeper than chance makes one. */
  margin: number;
  /** Whether it was judged where the two come nearest, and not between their centres. */
  isLocal: boolean;
  /** The objects that were judged, and their places on the line. */
  objects: number[];
  line: Line;
}

/** A cluster needs the first size to be called apart, and the second to be said to touch. */
const [FEWEST_JUDGED, FEWEST_DENIED] = [4, 10];
/** With more components for so many objects, the search's own cut would make a valley in pure noise. */
const OBJECTS_A_COMPONENT = 30;

/** The borders between neighbouring clusters, the least sure first. A row and its copies count once. */
export function* findBorders(
  data: DataSet,
  problem: ProblemSettings,
  labels: Labels,
): Generator<number, Border[]> {
  const kept = withoutCopies(data, labels, problem.k);
  if (!kept) return yield* bordersAmongAll(data, problem, labels);
  const borders = yield* bordersAmongAll(
    selectObjects(data, kept),
    problem,
    Int32Array.from(kept, (object) => labels[object]),
  );
  return borders.map((border) => ({ ...border, objects: border.objects.map((place) => kept[place]) }));
}

function* bordersAmongAll(
  data: DataSet,
  { k, metric, paths }: ProblemSettings,
  labels: Labels,
): Generator<number, Border[]> {
  const points = yield* asPart(0, 0.6, coordinatesOf(data, metric));
  const members = membersOf(labels, k);
  const centres = members.map((objects) => centreOf(objects.map((object) => points[object])));
  const pairs = neighbouringPairs(centres);
  const views: (View & Pick<Border, 'clusters'>)[] = [];
  for (const clusters of pairs) {
    let view = betweenCentres(points, labels, clusters, centres);
    if (paths && view.margin <= 0) {
      const local = whereNearest(
        points,
        clusters.map((cluster) => members[cluster]),
      );
      if (local.margin > 0) view = local;
    }
    views.push({ clusters, ...view });
    yield 0.6 + (0.4 * views.length) / pairs.length;
  }

  // Correct for multiple tests, unless every pair has a valley.
  const needed = views.every(({ margin }) => margin > 0) ? 0 : log2(views.length) * Math.LN2;
  const borders = views.map((view): Border => {
    const smaller = Math.min(...view.clusters.map((cluster) => members[cluster].length));
    return {
      ...view,
      standing:
        smaller >= FEWEST_JUDGED && view.margin > needed
          ? 'apart'
          : smaller < FEWEST_DENIED
            ? 'few'
            : 'touch',
    };
  });
  return sort(
    borders,
    ({ standing }) => ['touch', 'few', 'apart'].indexOf(standing),
    ({ margin }) => margin,
  );
}

/** Each cluster with its three nearest, unless a third centre lies between them. */
function neighbouringPairs(centres: Coordinates): [number, number][] {
  const squares = centres.map((a) => Float64Array.from(centres, (b) => squaredDistance(a, b)));
  const nearest = squares.map((row, a) => nearestPlaces(row, 3, a).places);
  const areNear = (a: number, b: number) => nearest[a].includes(b);
  const isBetween = (c: number, a: number, b: number) =>
    squares[a][c] + squares[c][b] < squares[a][b] * (1 - 1e-9);
  const all = range(centres.length);
  return cross(all, all).filter(
    ([a, b]) => a < b && (areNear(a, b) || areNear(b, a)) && !all.some((c) => isBetween(c, a, b)),
  );
}

type View = Pick<Border, 'margin' | 'isLocal' | 'objects' | 'line'>;

function betweenCentres(
  points: Coordinates,
  labels: Labels,
  [a, b]: [number, number],
  centres: Coordinates,
): View {
  // Two parts of one cloud can look sparse where they meet, so nearby objects of other clusters are included.
  const along = lineFrom(centres[a], centres[b]);
  const length = squaredDistance(centres[a], centres[b]);
  const places = points.map(along);
  const offLine = points.map(
    (point, i) => squaredDistance(point, centres[a]) - places[i] * places[i] * length,
  );
  const isMember = (i: number) => labels[i] === a || labels[i] === b;
  const reach = median(offLine.filter((_, i) => isMember(i)))!;
  const objects = range(points.length).filter(
    (i) => isMember(i) || (places[i] > 0 && places[i] < 1 && offLine[i] <= reach),
  );

  const own = onOwnComponents(
    objects.map((i) => points[i]),
    Math.max(1, Math.floor(objects.length / OBJECTS_A_COMPONENT)),
  );
  const of = <Item>(items: Item[], cluster: number) =>
    items.filter((_, at) => labels[objects[at]] === cluster);
  const line = own.map(lineFrom(centreOf(of(own, a)), centreOf(of(own, b))));
  const depth = depthOfValley(line, median(of(line, a))!, median(of(line, b))!);
  // A small cluster offers few positions for a valley, so the threshold is that of a smaller sample.
  const tried = Math.min(objects.length, 3 * Math.min(of(line, a).length, of(line, b).length));
  return { margin: depth - depthByChance(tried), isLocal: false, objects, line };
}

const LOCAL_AXES = 3;
const NEIGHBOURHOODS = [24, 48, 96];

/** Rings and long parallel groups have no valley between their centres, but they have one where they come nearest. */
function whereNearest(all: Coordinates, [first, second]: number[][]): View {
  const points = all.map((point) => point.subarray(0, LOCAL_AXES));
  let [a, b, least] = [first[0], second[0], Infinity];
  for (const i of thin(first, 1500))
    for (const j of thin(second, 1500)) {
      const square = squaredDistance(points[i], points[j]);
      if (square < least) [a, b, least] = [i, j, square];
    }
  const middle = centreOf([points[a], points[b]]);
  const nearest = nearestPlaces(
    Float64Array.from(points, (point) => squaredDistance(point, middle)),
    NEIGHBOURHOODS.at(-1)!,
  ).places;
  const views = NEIGHBOURHOODS.map((size) => {
    const objects = nearest.slice(0, Math.min(size, Math.floor(points.length / 3)));
    const line = objects.map((i) => lineFrom(points[a], points[b])(points[i]));
    // The border was chosen among all the objects, so the threshold is that of a larger sample.
    return {
      margin: depthOfValley(line, -0.5, 1.5) - depthByChance(4 * points.length),
      isLocal: true,
      objects,
      line,
    };
  });
  return greatest(views, ({ margin }: View) => margin)!;
}

/** A point's place on the line that runs from 0 at one point to 1 at another. */
function lineFrom(start: Float64Array, end: Float64Array): (point: Float64Array) => number {
  const direction = end.map((value, axis) => value - start[axis]);
  const [origin, length] = [dot(start, direction), dot(direction, direction) || 1];
  return (point) => (dot(point, direction) - origin) / length;
}
