import type { Phase } from '../../replay/trace.ts';

export type Chart = 'why' | 'pool' | 'history';

/** By the names that slides point at. */
const NAMED: Partial<Record<string, Chart>> = {
  'Why this step': 'why',
  'Elite pool': 'pool',
  'By iteration': 'history',
};

export interface Moment {
  phase?: Phase;
  /** Both count from 0. */
  round?: number;
  step?: number;
  /** Steps pass too fast for a chart of each. */
  isFast: boolean;
  /** An object is open for moving by hand, which is done in the chart of its costs. */
  isPicking: boolean;
  /** In a lesson, the part of the page that the slide speaks of. */
  subject?: string;
}

/** The one chart that stands by the picture in a presentation or a lesson, if any. */
export function chartFor({ phase, round, step, isFast, isPicking, subject }: Moment): Chart | undefined {
  if (isPicking) return 'why';
  if (subject !== undefined) return NAMED[subject];
  // The run has no history in its first round, and its first step needs no reason.
  if (isFast && phase !== 'relink') return round ? 'history' : undefined;
  return round || step ? 'why' : undefined;
}
