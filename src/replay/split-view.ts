import { min, range } from 'd3';
import type { EdgeList } from '../methods/grasp/edges.ts';
import type { Split } from '../methods/grasp/steps.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { sumWithin, WEIGHTS, type Weight } from '../problem/models.ts';
import { thin } from '../problem/sampling.ts';
import type { Model } from '../settings/search.ts';

/** A split boiled down to what can be drawn: a round may look at millions of edges. */
export interface SplitView extends Pick<
  Split,
  'i' | 'j' | 'alpha' | 'cmin' | 'cmax' | 'threshold' | 'remaining'
> {
  /** How many clusters there are before the split. */
  clusterCount: number;
  weight: number;
  candidateCount: number;
  listCount: number;
  rclCount: number;
  /** Edges of L and of the RCL, thinned evenly if there are many. */
  listEdges: Edge[];
  rclEdges: Edge[];
  /**
   * A histogram of the candidates' weights, in equal bins from `lightest` to `cmax`. Each bin counts all
   * candidates, those of them in L, and those of them in the RCL.
   */
  lightest: number;
  bins: { all: number; listed: number; restricted: number }[];
  sideSizes: [number, number];
  /** How much the split lowers the objective. */
  fall: number;
}

export type Edge = [number, number];

const BIN_COUNT = 28;
const MOST_EDGES = 300;

export function viewSplit(
  matrix: DissimilarityMatrix,
  model: Model,
  split: Split,
  clusterCount: number,
): SplitView {
  const { candidates, list, rcl, sides, i, j, alpha, cmin, cmax, threshold, remaining } = split;
  const weights = candidates.weights.subarray(0, candidates.count);
  const lightest = min(weights)!;
  const bins = range(BIN_COUNT).map(() => ({ all: 0, listed: 0, restricted: 0 }));
  const binOf = (weight: number) =>
    bins[
      weight === cmax
        ? BIN_COUNT - 1
        : Math.min(BIN_COUNT - 1, Math.floor(((weight - lightest) / (cmax - lightest)) * BIN_COUNT))
    ];
  for (const weight of weights) binOf(weight).all++;
  for (const weight of list.weights.subarray(0, list.count)) binOf(weight).listed++;
  for (const edge of rcl) binOf(list.weights[edge]).restricted++;

  return {
    i,
    j,
    alpha,
    cmin,
    cmax,
    threshold,
    remaining,
    clusterCount,
    lightest,
    bins,
    fall: fallOf(matrix, WEIGHTS[model], sides),
    weight: matrix.at(i, j),
    candidateCount: candidates.count,
    listCount: list.count,
    rclCount: rcl.length,
    listEdges: edgesAt(list, range(list.count)),
    rclEdges: edgesAt(list, rcl),
    sideSizes: [sides[0].length, sides[1].length],
  };
}

function fallOf(matrix: DissimilarityMatrix, weight: Weight, sides: Split['sides']): number {
  const whole = weight(sides[0].length + sides[1].length);
  let eliminated = 0;
  for (const a of sides[0]) for (const b of sides[1]) eliminated += matrix.at(a, b);
  // The edges that remain may count for more in a smaller cluster.
  const rise = (side: number[]) =>
    weight(side.length) === whole ? 0 : (weight(side.length) - whole) * sumWithin(matrix, side);
  return whole * eliminated - rise(sides[0]) - rise(sides[1]);
}

function edgesAt(list: EdgeList, places: number[]): Edge[] {
  return thin(places, MOST_EDGES).map((place) => [list.from[place], list.to[place]]);
}
