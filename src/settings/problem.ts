import type { Settings } from './search.ts';

/** The settings that decide the matrix. */
const DISSIMILARITY_KEYS = ['metric', 'paths'] as const;
export type Dissimilarity = Pick<Settings, (typeof DISSIMILARITY_KEYS)[number]>;

/** The settings that say what is solved, rather than how. Objectives can be compared only where all of them agree. */
export const PROBLEM_KEYS = ['k', 'model', ...DISSIMILARITY_KEYS] as const;
export type ProblemSettings = Pick<Settings, (typeof PROBLEM_KEYS)[number]>;

export function problemOf(settings: Settings): ProblemSettings {
  return Object.fromEntries(PROBLEM_KEYS.map((key) => [key, settings[key]])) as ProblemSettings;
}

export function isSameProblem(a: ProblemSettings, b: ProblemSettings): boolean {
  return PROBLEM_KEYS.every((key) => a[key] === b[key]);
}

export function isSameDissimilarity(a: Dissimilarity, b: Dissimilarity): boolean {
  return DISSIMILARITY_KEYS.every((key) => a[key] === b[key]);
}
