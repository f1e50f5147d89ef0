import { range, shuffler, sort } from 'd3';
import { runMethod, type RunSpec } from '../../methods/methods.ts';
import { selectRows, type Features } from '../../problem/features.ts';
import { Partition } from '../../problem/partition.ts';
import type { Problem } from '../../problem/problem.ts';
import { randomStream } from '../../problem/random.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import type { Labels } from '../../problem/solution.ts';
import { problemOf } from '../../settings/problem.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/search.ts';
import { meanSilhouette } from '../../analysis/assessment.ts';

/** The same problem and method, with a search that is short enough to make dozens of times. */
export function quickRun(problem: Problem, { settings, rival }: RunSpec, k: number): Labels {
  const quick: Settings = {
    ...DEFAULT_SETTINGS,
    ...problemOf(settings),
    k,
    iterations: 4,
    poolSize: 2,
    shakes: 0,
    regroupings: settings.model === 'k-groups' ? 6 : 0,
  };
  return runToEnd(runMethod(rival ?? 'grasp', problem, quick)).best.labels;
}

export function silhouetteIn(problem: Problem, labels: Labels, k: number): number {
  return meanSilhouette(Partition.of(problem.matrix, { k, model: 'min-sum' }, labels));
}

/** The objects in a random order that is the same every time. */
export function shuffled(n: number, stream: number): number[] {
  return shuffler(randomStream(0, stream).unit)(range(n));
}

/** At most so many objects, drawn at random. */
export function atMost(features: Features, most: number): Features {
  return features.n <= most ? features : selectRows(features, sort(shuffled(features.n, 0).slice(0, most)));
}
