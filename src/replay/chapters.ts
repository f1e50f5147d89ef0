import type { Summary } from '../methods/grasp/round.ts';
import { readingTime } from './story.ts';

export const FAST_FORWARD = 'Fast forward: the search goes on, and keeps its best.';

/** A fast-forward shows the ends of at most this many rounds. */
const MOST_GLIMPSES = 16;
const GLIMPSE_MS = 350;

/** A round that is told step by step, or one whose end is shown for so long. */
export interface Chapter {
  round: number;
  glimpse?: number;
}

/**
 * What follows a round in the story that began at `from`; nothing, if the run has no more yet. The story tells its
 * first round and the first relinking that wins, or else its second round, and fast-forwards through all others.
 */
export function chapterAfter(round: number, from: number, history: Summary[]): Chapter | undefined {
  const win = history.findIndex(({ isRelinkingWin }, at) => at >= from && isRelinkingWin);
  const climax = win < 0 ? from + 1 : win;
  const [first, last] = round < climax ? [from, climax - 1] : [climax, history.length - 1];
  if (round + 1 >= history.length) return undefined;
  if (round === last) return { round: climax };
  const stride = Math.ceil((last - first) / MOST_GLIMPSES);
  const count = Math.ceil((last - first) / stride);
  return {
    round: Math.min(last, round + stride),
    glimpse: Math.max(GLIMPSE_MS, readingTime(FAST_FORWARD) / count),
  };
}
