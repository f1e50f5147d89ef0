import { MOST_ITERATIONS, type Settings } from '../settings/search.ts';
import { isLower } from '../problem/solution.ts';

export type StopReason = 'stall' | 'iterations' | 'seconds' | 'target';

interface Progress {
  iterations: number;
  sinceNewBest: number;
  seconds: number;
  best: number;
}

/** The rule that ends the iterations now, if one does. A set number of iterations replaces the stall rule. */
export function stopReason(settings: Settings, progress: Progress): StopReason | undefined {
  if (reachesTarget(settings, progress.best)) return 'target';
  if (settings.iterations === 'none' && progress.sinceNewBest >= settings.stall) return 'stall';
  if (progress.iterations === settings.iterations || progress.iterations === MOST_ITERATIONS)
    return 'iterations';
  return isOutOfTime(settings, progress.seconds) ? 'seconds' : undefined;
}

export function isOutOfTime({ seconds }: Settings, elapsed: number): boolean {
  return seconds !== 'none' && elapsed >= seconds;
}

/** The rule that ends post-optimisation with the same best solution as the clock did, on any machine. */
export function inPlaceOfClock(roundsMade: number, best: number): Partial<Settings> {
  return roundsMade === 0 ? { postOptimize: false } : { target: best };
}

export function reachesTarget({ target }: Settings, best: number): boolean {
  return target !== 'none' && !isLower(target, best);
}

/**
 * Counts the tries since the best value last improved by at least `leastGain` per cent. Smaller gains add up
 * until they reach that.
 */
export class StallCounter {
  length = 0;

  constructor(
    private readonly settings: Pick<Settings, 'leastGain'>,
    private bestAtLastGain = Infinity,
  ) {}

  /** Call this after each try, with the best value so far. */
  note(best: number): void {
    const gain = this.bestAtLastGain - best;
    if (gain > 0 && gain >= (Math.abs(best) * this.settings.leastGain) / 100)
      [this.bestAtLastGain, this.length] = [best, 0];
    else this.length++;
  }
}
