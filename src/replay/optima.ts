import type { PlayedRound } from '../methods/grasp/search.ts';
import type { Labels, Solution } from '../problem/solution.ts';

export interface Optimum extends Solution {
  /** The indices of the rounds that reached it. A round that reached it twice is listed twice. */
  rounds: number[];
}

/**
 * Once this many optima are kept, only those better than some pool member are added, up to twice this many. A
 * new best is always added.
 */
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

/**
 * A key that is the same however the clusters are numbered: two hashes over the first member of each object's
 * cluster.
 */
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
