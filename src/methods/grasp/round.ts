import type { Direction, Settings } from '../../settings/search.ts';
import { construct } from './construction.ts';
import { filterLimit, NO_CONSTRUCTIONS, recordConstruction, type ConstructionRecord } from './filter.ts';
import { localSearch } from './local-search.ts';
import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import { Partition } from '../../problem/partition.ts';
import { offerToPool, type Pool } from './pool.ts';
import { randomStream, type Random } from '../../problem/random.ts';
import { drawAlpha, recordAlpha, UNTRIED_ALPHAS, type AlphaRecords } from './reactive-alpha.ts';
import { relink } from './relinking.ts';
import { better, isLower, randomLabels, type Solution } from '../../problem/solution.ts';
import type { Observer } from './steps.ts';

/** All that the search remembers between rounds. Never changed, so keeping one for each round is cheap. */
export interface Memory {
  readonly best: Solution;
  readonly pool: Pool;
  readonly alphas: AlphaRecords;
  readonly constructions: ConstructionRecord;
}

export const EMPTY_MEMORY: Memory = {
  best: { labels: new Int32Array(0), objective: Infinity },
  pool: [],
  alphas: UNTRIED_ALPHAS,
  constructions: NO_CONSTRUCTIONS,
};

/** An iteration, or in post-optimisation one relinking: of two members, or of a random clustering with the best. */
export type Task = { kind: 'iteration' } | { kind: 'pair'; pair: [Solution, Solution] } | { kind: 'shake' };

/** A task at its place in a run: all that is needed to play it. */
export interface Round {
  /** Counts from 0 through the whole run, and picks the round's random stream. */
  index: number;
  task: Task;
  memory: Memory;
}

/** The objective after each phase that a round went through. */
export interface Summary {
  kind: Task['kind'];
  constructed?: number;
  improved?: number;
  /** After relinking and its local search. */
  relinked?: number;
  /** Whether relinking gave a better solution than both of those it started from. */
  isRelinkingWin: boolean;
  isNewBest: boolean;
  best: number;
  poolCount: number;
}

interface Context {
  matrix: DissimilarityMatrix;
  settings: Settings;
  random: Random;
  observe?: Observer;
}

interface Outcome extends Partial<Summary> {
  memory: Memory;
}

/** The same round always plays out the same way, which is how the page shows a run without recording it. */
export function playRound(
  matrix: DissimilarityMatrix,
  settings: Settings,
  round: Round,
  observe?: Observer,
): { summary: Summary; memory: Memory } {
  const context = { matrix, settings, random: randomStream(settings.seed, round.index), observe };
  const { task } = round;
  const { memory, ...values } =
    task.kind === 'iteration' ? iterate(context, round.memory) : postOptimise(context, round.memory, task);
  const summary = {
    kind: task.kind,
    isRelinkingWin: false,
    ...values,
    isNewBest: memory.best !== round.memory.best,
    best: memory.best.objective,
    poolCount: memory.pool.length,
  };
  return { summary, memory };
}

/** One iteration of GRASP with path relinking. */
function iterate(context: Context, before: Memory): Outcome {
  const { matrix, settings, random, observe } = context;
  const memory = { ...before };

  // Construct.
  const alpha =
    settings.alpha === 'reactive' ? drawAlpha(memory.alphas, memory.best.objective, random) : settings.alpha;
  const partition = Partition.of(
    matrix,
    settings.k,
    construct(matrix, { ...settings, alpha }, random, observe),
  );
  const constructed = partition.toSolution();
  observe?.({ type: 'constructed', solution: constructed });

  const limit = filterLimit(memory.constructions, settings.filter);
  memory.constructions = recordConstruction(memory.constructions, constructed.objective);
  if (isLower(limit, constructed.objective)) {
    observe?.({ type: 'filtered', limit });
    return { memory, constructed: constructed.objective };
  }

  // Improve by local search.
  const improved = localSearch(partition, settings, observe);
  const values = { constructed: constructed.objective, improved: improved.objective };
  memory.best = better(memory.best, improved);
  if (settings.alpha === 'reactive')
    memory.alphas = recordAlpha(memory.alphas, Number(alpha), improved.objective);
  if (settings.method === 'grasp') return { memory, ...values };

  // Until the pool holds ρ solutions, only fill it.
  if (memory.pool.length < settings.rho) {
    return {
      memory: offer(context, memory, settings.warmUp === 'improved' ? improved : constructed),
      ...values,
    };
  }

  // Relink with a random member, improve again, and offer the better local optimum to the pool.
  const elite = memory.pool[random.below(memory.pool.length)];
  const { solution, ...relinking } = relinkAndImprove(context, partition, elite);
  return { memory: offer(context, memory, better(solution, improved)), ...values, ...relinking };
}

/** One round of post-optimisation. */
function postOptimise(context: Context, memory: Memory, task: Task): Outcome {
  const { matrix, settings, random } = context;
  const [first, second] =
    task.kind === 'pair' ? task.pair : [{ labels: randomLabels(matrix.n, settings.k, random) }, memory.best];
  const partition = Partition.of(matrix, settings.k, first.labels);
  const swaps = settings.swaps === 'post' ? 'always' : settings.swaps;
  const { solution, ...relinking } = relinkAndImprove(
    { ...context, settings: { ...settings, swaps } },
    partition,
    second,
  );
  return { memory: offer(context, memory, solution), ...relinking };
}

function relinkAndImprove({ settings, random, observe }: Context, partition: Partition, elite: Solution) {
  const betterParent = Math.min(partition.objective, elite.objective);
  relink(partition, elite, { ...settings, method: settings.method as Direction }, random, observe);
  const solution = localSearch(partition, settings, observe);
  return {
    solution,
    relinked: solution.objective,
    isRelinkingWin: isLower(solution.objective, betterParent),
  };
}

function offer({ settings, observe }: Context, memory: Memory, candidate: Solution): Memory {
  const result = offerToPool(memory.pool, candidate, settings);
  observe?.({ type: 'offered', candidate, offer: result });
  return { ...memory, pool: result.pool, best: better(memory.best, candidate) };
}
