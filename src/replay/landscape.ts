import { range } from 'd3';
import { scalingOf } from '../analysis/classical-scaling.ts';
import { difference, nameAfter } from '../problem/matching.ts';
import { thin } from '../problem/sampling.ts';
import type { Solution } from '../problem/solution.ts';
import { frameAt } from './frame.ts';
import type { Optimum } from './optima.ts';
import type { Beat, Trace } from './trace.ts';

/** A solution's place among the others. */
export interface Spot {
  x: number;
  y: number;
  objective: number;
  /** How many objects it places differently from the run's best. */
  distance: number;
}

/** A descent by local search, or one walker's path. A spot is on show from its step on. */
export interface Stroke {
  isPath: boolean;
  spots: (Spot & { step: number })[];
}

/** One round's way through the landscape. */
export interface Trail {
  round: number;
  strokes: Stroke[];
  tags: (Spot & { step: number; text: string })[];
}

const MOST_LANDMARKS = 32;
const MOST_SPOTS_A_STROKE = 24;

/**
 * A plane for the solutions of a finished run, by classical scaling. The count of objects placed differently serves as a
 * squared distance, as for any two lists of bits. A place then depends on the solution alone, and a path has no jumps.
 */
export class Landscape {
  readonly optima: (Optimum & Spot)[];
  private readonly spotOf: (solution: Solution) => Spot;

  constructor(optima: Optimum[], best: Solution, k: number) {
    const differ = (a: Solution, b: Solution) => difference(a.labels, b.labels, { k, matchLabels: true });
    const landmarks = [best, ...thin(optima, MOST_LANDMARKS)];
    const differencesOf = (solution: Solution) =>
      Float64Array.from(landmarks, (landmark) => differ(solution, landmark));
    const placeBy = scalingOf(landmarks.map(differencesOf));
    this.spotOf = (solution) => {
      const differences = differencesOf(solution);
      const [x, y] = placeBy(differences);
      return { x, y, objective: solution.objective, distance: differences[0] };
    };
    this.optima = optima.map((optimum) => ({
      ...optimum,
      ...nameAfter(optimum, best, k),
      ...this.spotOf(optimum),
    }));
  }

  trailOf(trace: Trace): Trail {
    const { beats } = trace;
    const spotAt = (step: number) => ({
      step,
      ...this.spotOf({ labels: frameAt(trace, step).labels, objective: beats[step].objective }),
    });
    const stepsOf = (test: (beat: Beat) => boolean) =>
      range(beats.length).filter((step) => test(beats[step]));
    const some = (steps: number[]) =>
      [...new Set([...thin(steps, MOST_SPOTS_A_STROKE), ...steps.slice(-1)])].map(spotAt);
    const trail: Trail = { round: trace.index, strokes: [], tags: [] };

    for (const phase of ['improve', 'improve-again']) {
      const steps = stepsOf((beat) => beat.phase === phase && beat.type !== 'filtered');
      if (steps.length === 0) continue;
      const spots = [spotAt(steps[0] - 1), ...some(steps)];
      trail.strokes.push({ isPath: false, spots });
      if (beats[steps[0] - 1].type === 'constructed') trail.tags.push({ ...spots[0], text: 'constructed' });
      if (phase === 'improve-again' || trace.kind === 'regroup')
        trail.tags.push({ ...spots.at(-1)!, text: 'after local search' });
    }
    beats.forEach((beat, step) => {
      if (beat.type !== 'path-start') return;
      const isFirst = !trail.strokes.some(({ isPath }) => isPath);
      for (const end of ['start', 'guide'] as const) {
        const origin = { step, ...this.spotOf(beat.walk.path[end]) };
        const moves = stepsOf(
          (each) =>
            each.type === 'path-move' &&
            each.walk === beat.walk &&
            each.walk.path.moves[each.move].end === end,
        );
        trail.strokes.push({ isPath: true, spots: [origin, ...some(moves)] });
        if (isFirst) trail.tags.push({ ...origin, text: end });
      }
    });
    return trail;
  }
}
