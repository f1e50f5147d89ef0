import { runMethod, type RunSpec } from '../../methods/methods.ts';
import type { Problem } from '../../problem/problem.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import type { Labels } from '../../problem/solution.ts';
import { problemOf } from '../../settings/problem.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/search.ts';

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
