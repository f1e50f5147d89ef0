import { quantileSorted, range, sort } from 'd3';
import { isLower } from '../problem/solution.ts';
import type { Trial } from './trial.ts';

export const CLOCKS = { iterations: 'Iterations', seconds: 'Seconds' };
export type Clock = keyof typeof CLOCKS;

const PLACE = { iterations: 0, seconds: 1 } as const;

export function lengthOf(trial: Trial, clock: Clock): number {
  return clock === 'seconds' ? trial.seconds : trial.rounds;
}

/** A run's best at a moment: none before its first iteration ends, and its result after its last. */
export function bestAt({ curve }: Trial, clock: Clock, moment: number): number | undefined {
  return curve.findLast((milestone) => milestone[PLACE[clock]] <= moment)?.[2];
}

/** A run's best after half of its rounds. Half of a single round is its construction. */
export function halfwayOf(trial: Trial): number {
  return (
    trial.halfway ??
    bestAt(trial, 'iterations', trial.rounds / 2) ??
    trial.constructed.at(0) ??
    trial.objective
  );
}

/** The i-th fastest of n runs is plotted at (i − ½) / n. Runs that miss the target have no point, and stay in n. */
export function timesToTarget(trials: Trial[], clock: Clock, target: number) {
  const reached = trials.flatMap((trial) => {
    const milestone = trial.curve.find(([, , best]) => !isLower(target, best));
    return milestone ? { trial, time: milestone[PLACE[clock]] } : [];
  });
  return reached
    .sort((a, b) => a.time - b.time)
    .map((each, rank) => ({ ...each, probability: (rank + 0.5) / trials.length }));
}

/** A value that half of all runs reach. */
export function usualTarget(trials: Trial[]): number {
  return sort(trials.map(({ objective }) => objective))[(trials.length - 1) >> 1];
}

const MOMENTS = 120;

/**
 * The quartiles of the runs' best objective at evenly spaced moments up to `end`. Moments at which fewer than
 * half of the runs have a result are left out.
 */
export function bandOf(trials: Trial[], clock: Clock, end: number) {
  return range(1, MOMENTS + 1).flatMap((step) => {
    const moment = end * (step / MOMENTS);
    const values = trials
      .map((trial) => bestAt(trial, clock, moment))
      .filter((best) => best !== undefined)
      .sort((a, b) => a - b);
    const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantileSorted(values, share)!);
    return values.length > 0 && 2 * values.length >= trials.length ? { moment, low, middle, high } : [];
  });
}
