import { isLower } from '../../problem/solution.ts';
import { metaheuristic } from './rival.ts';

/** Tabu search (Glover, 1989): always makes the best move, even uphill, but an object that has moved must then rest. */
export const tabu = metaheuristic('Tabu search', (partition, random) => {
  const { n } = partition;
  const restsUntil = new Int32Array(n);
  const tenure = 2 + Math.floor(n / 8);
  let best = partition.toSolution();
  for (let step = 0, lastGain = 0; step - lastGain < Math.max(100, n / 2); step++) {
    let [chosen, target, least] = [-1, -1, Infinity];
    for (let object = 0; object < n; object++) {
      if (!partition.canLeave(object)) continue;
      const to = partition.cheapestOther(object);
      const change = partition.change(object, to);
      // Aspiration: a move to a new best is never tabu.
      if (
        change < least &&
        (step >= restsUntil[object] || isLower(partition.objective + change, best.objective))
      )
        [chosen, target, least] = [object, to, change];
    }
    if (chosen < 0) break;
    partition.move(chosen, target);
    restsUntil[chosen] = step + 2 + random.below(2 * tenure);
    if (isLower(partition.objective, best.objective)) [best, lastGain] = [partition.toSolution(), step];
  }
  return best.labels;
});
