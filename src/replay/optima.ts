import type { PlayedRound } from '../methods/grasp/search.ts';
import type { Labels, Solution } from '../problem/solution.ts';

export interface Optimum extends Solution {
  /** Each round that reached it, once for each time. */
  rounds: number[];
}

/** Beyond so many, only those that enter the pool are kept, up to twice as many; and every new best. */
const MOST_OPTIMA = 300;

/** The distinct local optima of a run. */
export class Optima {
  isThinned = false;
  private readonly known = new Map<string, Optimum>();

  get all(): Optimum[] {
    return [...this.known.values()];
  }

  add({ round: { index, memory }, optima, summary }: PlayedRound): void {
    for (const optimum of optima) {
      const key = keyOf(optimum.labels);
      const isElite = memory.pool.some(({ objective }) => optimum.objective < objective);
      if (this.known.has(key)) this.known.get(key)!.rounds.push(index);
      else if (summary.isNewBest || this.known.size < MOST_OPTIMA * (isElite ? 2 : 1))
        this.known.set(key, { ...optimum, rounds: [index] });
      else this.isThinned = true;
    }
  }
}

/** The same for all namings of a clustering: two hashes of each object's first companion. */
function keyOf(labels: Labels): string {
  const firsts: number[] = [];
  let [a, b] = [0, 0];
  for (let i = 0; i < labels.length; i++) {
    const first = (firsts[labels[i]] ??= i + 1);
    a = (Math.imul(a, 31) + first) | 0;
    b = Math.imul(b ^ first, 0x01000193);
  }
  return `${a} ${b}`;
}
