import type { Settings } from '../settings/search.ts';
import type { Partition } from './partition.ts';
import type { Solution } from './solution.ts';
import type { Observer } from './steps.ts';

/** Moves single objects between clusters for as long as that lowers the objective. */
export function localSearch(
  partition: Partition,
  { localSearch: rule, maxSweeps }: Pick<Settings, 'localSearch' | 'maxSweeps'>,
  observe?: Observer,
): Solution {
  if (rule === 'steepest') descendSteepest(partition, observe);
  else sweep(partition, maxSweeps === 'none' ? Infinity : maxSweeps, observe);
  observe?.({ type: 'settled', objective: partition.objective, isLocalOptimum: !bestMove(partition) });
  return partition.toSolution();
}

/** Takes the objects in order and moves each to its cheapest cluster, until a whole sweep moves nothing. */
function sweep(partition: Partition, maxSweeps: number, observe?: Observer): void {
  for (let sweeps = 0, hasMoved = true; hasMoved && sweeps < maxSweeps; sweeps++) {
    hasMoved = false;
    for (let object = 0; object < partition.n; object++) {
      const cluster = partition.cheapestCluster(object);
      if (partition.isImprovement(partition.change(object, cluster)) && partition.canLeave(object)) {
        moveObject(partition, object, cluster, observe);
        hasMoved = true;
      }
    }
  }
}

function descendSteepest(partition: Partition, observe?: Observer): void {
  for (let move = bestMove(partition); move; move = bestMove(partition)) {
    moveObject(partition, move.object, move.cluster, observe);
  }
}

/** The move that lowers the objective most, if any does. */
function bestMove(partition: Partition) {
  let best: { object: number; cluster: number; change: number } | undefined;
  for (let object = 0; object < partition.n; object++) {
    const cluster = partition.cheapestCluster(object);
    const change = partition.change(object, cluster);
    if (change < (best?.change ?? 0) && partition.canLeave(object)) best = { object, cluster, change };
  }
  return best && partition.isImprovement(best.change) ? best : undefined;
}

/** Makes a move, and tells the observer the costs that it was judged by. */
export function moveObject(partition: Partition, object: number, to: number, observe?: Observer): void {
  const from = partition.labels[object];
  const costs = observe ? Array.from(partition.sizes, (_, cluster) => partition.cost(object, cluster)) : [];
  partition.move(object, to);
  observe?.({ type: 'move', object, from, to, costs, objective: partition.objective });
}
