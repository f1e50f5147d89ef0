import type { Dendrogram } from '../../problem/dendrogram.ts';
import { nameAfter } from '../../problem/matching.ts';
import { Partition } from '../../problem/partition.ts';
import type { Problem } from '../../problem/problem.ts';
import { type Random, randomStream } from '../../problem/random.ts';
import { isLower, type Labels, randomLabels, type Solution } from '../../problem/solution.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/search.ts';
import { formatInFull } from '../../text/format.ts';
import { localSearch } from '../grasp/local-search.ts';
import type { RoundReport, Method, Outcome } from '../method.ts';
import { StallCounter, stopReason } from '../stopping.ts';

/** A rival's clustering, and the value of its own criterion. */
export interface Fit {
  labels: Labels;
  criterion: number;
  tree?: Dendrogram;
}

export type RivalMethod = Method & { criterion: string };

/**
 * Wraps a function that clusters once as a `Method`. With `isRestarted`, it is called again with new random
 * numbers until the search's stopping rules say stop, and the best result is kept.
 */
export function rival(
  about: Omit<RivalMethod, 'run'>,
  fit: (problem: Problem, settings: Settings, random: Random) => Fit,
): RivalMethod {
  function* run(problem: Problem, settings: Settings): Generator<RoundReport, Outcome> {
    const { k, seed } = settings;
    const began = performance.now();
    let kept: { best: Solution; criterion: number; tree?: Dendrogram } | undefined;
    const stall = new StallCounter(settings);
    for (let iterations = 1; ; iterations++) {
      const { labels, criterion, tree } = fit(problem, settings, randomStream(seed, iterations));
      if (!kept || isLower(criterion, kept.criterion)) {
        kept = {
          best: nameAfter(Partition.of(problem.matrix, settings, labels).toSolution(), undefined, k),
          criterion,
          tree,
        };
      }
      stall.note(kept.criterion);
      yield kept;
      const seconds = (performance.now() - began) / 1000;
      const progress = { iterations, sinceNewBest: stall.length, seconds, best: kept.best.objective };
      if (about.isRestarted && !stopReason(settings, progress)) continue;
      const remark = `${about.name} minimises the ${about.criterion}, here ${formatInFull(kept.criterion)}.`;
      return { ...kept, iterations, remark };
    }
  }
  return { ...about, run };
}

/** Another metaheuristic for the same objective. Each start is a random clustering, with local search before and after `escape`. */
export function metaheuristic(
  name: string,
  escape: (partition: Partition, random: Random) => Labels,
): RivalMethod {
  return rival(
    { name, criterion: 'objective', isRestarted: true, isPeer: true },
    ({ matrix }, settings, random) => {
      const partition = Partition.of(matrix, settings, randomLabels(matrix.n, settings.k, random));
      localSearch(partition, DEFAULT_SETTINGS);
      if (settings.k > 1) partition.become(escape(partition, random).slice());
      const { labels, objective } = localSearch(partition, DEFAULT_SETTINGS);
      return { labels, criterion: objective };
    },
  );
}
