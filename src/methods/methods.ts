import type { Problem } from '../problem/problem.ts';
import { checkSettings, type Settings } from '../settings/search.ts';
import { InputError } from '../text/input-error.ts';
import { exact } from './exact/exact.ts';
import { grasp } from './grasp/grasp.ts';
import type { RoundReport, Method, Outcome } from './method.ts';
import { annealing } from './rivals/annealing.ts';
import { kMeans } from './rivals/k-means.ts';
import { kMedians } from './rivals/k-medians.ts';
import { LINKAGES } from './rivals/linkages.ts';
import { pam } from './rivals/pam.ts';
import { tabu } from './rivals/tabu.ts';

/**
 * The methods that GRASP can be compared with. Their keys appear in command lines and project files, and must
 * not change.
 */
export const RIVALS = {
  kmeans: kMeans,
  kmedians: kMedians,
  pam,
  ...LINKAGES,
  tabu,
  annealing,
} satisfies Record<string, Method>;
export type Rival = keyof typeof RIVALS;

export const METHODS = { grasp, ...RIVALS, exact } satisfies Record<string, Method>;
export type MethodId = keyof typeof METHODS;

/** What determines a run: the search with some settings, or a rival with their k, dissimilarity, stopping and seed. */
export interface RunSpec {
  settings: Settings;
  rival?: Rival;
}

export function isRival(name: string): name is Rival {
  return Object.hasOwn(RIVALS, name);
}

export function rivalsFor({ isMatrix }: { isMatrix?: boolean }): Rival[] {
  return (Object.keys(RIVALS) as Rival[]).filter((rival) => !isMatrix || !RIVALS[rival].needsFeatures);
}

/** Throws an InputError if the run cannot be made. It needs no matrix, so it can come before that is built. */
export function checkMethod(id: MethodId, { solved }: Problem, settings: Settings): void {
  const { name, needsFeatures, check }: Method = METHODS[id];
  checkSettings(settings, solved.n);
  check?.(solved.n, settings);
  if (needsFeatures && solved.isMatrix)
    throw new InputError(
      `${name} needs features, and this data is a matrix of dissimilarities. PAM does not.`,
    );
}

export function runMethod(
  id: MethodId,
  problem: Problem,
  settings: Settings,
): Generator<RoundReport, Outcome> {
  checkMethod(id, problem, settings);
  return METHODS[id].run(problem, settings);
}
