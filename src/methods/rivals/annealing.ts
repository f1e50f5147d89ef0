import { mean, range } from 'd3';
import { metaheuristic } from './rival.ts';

const SWEEPS = 120;
const COOLING = 0.965;
/** The first temperature, as a share of what a typical move out of a local optimum costs. */
const HEAT = 0.6;

/** Simulated annealing (Kirkpatrick and others, 1983): a move that costs Δ is made with probability e^(−Δ/T), while T falls. */
export const annealing = metaheuristic('Simulated annealing', (partition, random) => {
  const { n } = partition;
  const rises = range(n).map((object) => partition.change(object, partition.cheapestOther(object)));
  let temperature = HEAT * mean(rises)!;
  for (let sweep = 0; sweep < SWEEPS && temperature > 0; sweep++, temperature *= COOLING) {
    for (let object = 0; object < n; object++) {
      if (!partition.canLeave(object)) continue;
      const to = partition.cheapestOther(object);
      if (random.unit() < decay(partition.change(object, to) / temperature)) partition.move(object, to);
    }
  }
  return partition.labels;
});

/** e^−x as (1 − x/16)¹⁶, since engines round `exp` differently. */
function decay(x: number): number {
  let power = Math.max(0, 1 - x / 16);
  for (let squarings = 0; squarings < 4; squarings++) power *= power;
  return power;
}
