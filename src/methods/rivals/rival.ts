import { RIVALS, rivalsFor, type Rival } from '../../settings/rivals.ts';
import { checkSettings, type Settings } from '../../settings/search.ts';
import { InputError } from '../../text/input-error.ts';
import type { Features } from '../../problem/features.ts';
import { nameAfter } from '../../problem/matching.ts';
import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import { Partition } from '../../problem/partition.ts';
import { randomStream } from '../../problem/random.ts';
import { isLower, type Solution } from '../../problem/solution.ts';
import { stopReason } from '../stopping.ts';
import { kMeans } from './k-means.ts';
import { kMedians } from './k-medians.ts';
import { pam } from './pam.ts';

export interface RivalResult {
  /** The best by the rival's own criterion, with our objective for it. */
  best: Solution;
  criterion: number;
  iterations: number;
}

/** Restarts a rival under the search's stopping rules, and yields its best after each start. PAM has only one. */
export function* runRival(
  rival: Rival,
  features: Features,
  matrix: DissimilarityMatrix,
  settings: Settings,
): Generator<RivalResult, RivalResult> {
  const { k, metric, seed } = settings;
  checkSettings(settings, matrix.n);
  if (!rivalsFor(features).includes(rival))
    throw new InputError(
      `${RIVALS[rival].name} needs features, and this data is a matrix of dissimilarities. PAM does not.`,
    );

  const began = performance.now();
  let kept: Omit<RivalResult, 'iterations'> | undefined;
  for (let iterations = 1, sinceNewBest = 0; ; iterations++) {
    const random = randomStream(seed, iterations);
    const { labels, criterion } =
      rival === 'pam'
        ? pam(matrix, k)
        : rival === 'kmeans'
          ? kMeans(features, k, random)
          : kMedians(features, k, metric, random);
    if (!kept || isLower(criterion, kept.criterion)) {
      kept = { best: nameAfter(Partition.of(matrix, k, labels).toSolution(), undefined, k), criterion };
      sinceNewBest = 0;
    } else sinceNewBest++;
    yield { ...kept, iterations };
    const progress = {
      iterations,
      sinceNewBest,
      seconds: (performance.now() - began) / 1000,
      best: kept.best.objective,
    };
    if (rival === 'pam' || stopReason(settings, progress)) return { ...kept, iterations };
  }
}
