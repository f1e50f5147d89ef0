import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import type { Partition } from '../../problem/partition.ts';
import { drawWeighted, type Random } from '../../problem/random.ts';
import { better, isLower, type Solution } from '../../problem/solution.ts';
import { divide } from './construction.ts';
import type { Observer } from './steps.ts';

const EDGES_DRAWN = 2;
/** How far above the best a near miss may be, as a share of the mean cost of a cluster. */
const NEAR = 0.5;
const TRIES_PER_CLUSTER = 2;

/**
 * A solution slightly worse than the best. Some optima take two regroupings to reach, with such a solution in
 * between, so the next tries start from it instead of from the best.
 */
export interface NearMiss {
  solution: Solution;
  triesLeft: number;
}

/**
 * The near miss that the next regrouping starts from, after one that gave no new best. Undefined means
 * starting from the best again.
 */
export function nextNearMiss(
  before: NearMiss | undefined,
  result: Solution,
  best: number,
  k: number,
): NearMiss | undefined {
  const isNear = isLower(best, result.objective) && result.objective < best * (1 + NEAR / k);
  if (!before) return isNear ? { solution: result, triesLeft: TRIES_PER_CLUSTER * k } : undefined;
  const solution = better(before.solution, result);
  return before.triesLeft > 1 && isLower(best, solution.objective)
    ? { solution, triesLeft: before.triesLeft - 1 }
    : undefined;
}

/**
 * Dissolves one cluster and splits another. Single moves cannot do this: to carry a cluster across the map, they
 * would have to pass through far worse solutions.
 */
export function regroup(partition: Partition, random: Random, observe?: Observer): void {
  const before = observe && partition.toSolution();
  const dissolved = random.below(partition.k);
  dissolve(partition, dissolved);
  const between = observe && partition.toSolution();
  const split = splitCostlyCluster(partition, dissolved, random);
  observe?.({
    type: 'regrouped',
    dissolved,
    ...split,
    solutions: [before!, between!, partition.toSolution()],
  });
}

/** Each member goes to its cheapest other cluster. */
function dissolve(partition: Partition, cluster: number): void {
  for (const object of membersIn(partition, cluster)) partition.move(object, partition.cheapestOther(object));
}

/** Cuts a cluster at a heavy edge, and moves one side into the empty cluster. */
function splitCostlyCluster(partition: Partition, empty: number, random: Random) {
  const { k, matrix, sizes, within, weight } = partition;
  // Draw the cluster to split in proportion to its cost, since a costly one is likeliest to hold two groups.
  // If all costs are 0 (identical objects), take any cluster with two or more members.
  const costs: number[] = [];
  let total = 0;
  for (let g = 0; g < k; g++) total += costs[g] = Math.max(0, weight(sizes[g]) * within[g]);
  const divided = total > 0 ? drawWeighted(costs, total, random) : sizes.findIndex((size) => size > 1);
  const members = membersIn(partition, divided);
  const [i, j] = heavyEdge(matrix, members, random);
  for (const object of divide(matrix, members, i, j)[1]) partition.move(object, empty);
  return { divided, i, j, costs, weight: matrix.at(i, j) };
}

/** The heavier of two edges drawn from a cluster. */
function heavyEdge(matrix: DissimilarityMatrix, members: number[], random: Random): [number, number] {
  let heaviest: [number, number] | undefined;
  for (let draw = 0; draw < EDGES_DRAWN; draw++) {
    const a = random.below(members.length);
    const b = random.below(members.length - 1);
    const edge: [number, number] = [members[a], members[b < a ? b : b + 1]];
    if (!heaviest || matrix.at(edge[0], edge[1]) > matrix.at(heaviest[0], heaviest[1])) heaviest = edge;
  }
  return heaviest!;
}

function membersIn({ labels }: Partition, cluster: number): number[] {
  const members: number[] = [];
  for (let i = 0; i < labels.length; i++) if (labels[i] === cluster) members.push(i);
  return members;
}
