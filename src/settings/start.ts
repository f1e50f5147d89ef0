import { DEFAULT_PREPARATION, type Preparation } from './preparation.ts';
import type { ProblemSettings } from './problem.ts';

/** Settings to begin with. They are ordinary ones, so a better suggestion changes no saved work. */
export interface Start {
  preparation: Preparation;
  problem: Omit<ProblemSettings, 'k'>;
  /** One line for each choice. */
  reasons: string[];
}

export const DISSERTATION_START: Start = {
  preparation: DEFAULT_PREPARATION,
  problem: { model: 'min-sum', metric: 'euclidean', paths: false },
  reasons: [],
};

export const STARTS = { suggested: 'Suggested settings', dissertation: 'The dissertation’s model' };
export type StartId = keyof typeof STARTS;
