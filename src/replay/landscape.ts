import { range } from 'd3';
import { scalingOf } from '../analysis/classical-scaling.ts';
import { difference, nameAfter } from '../problem/matching.ts';
import { thin } from '../problem/sampling.ts';
import type { Solution } from '../problem/solution.ts';
import { frameAt } from './frame.ts';
import type { Optimum } from './optima.ts';
import type { Beat, Trace } from './trace.ts';

/** A solution's position on the map of solutions. */
export interface Spot {
  x: number;
  y: number;
  objective: number;
  /** How many objects it places differently from the run's best. */
  distance: number;
}

/**
 * A line on the map: one local search, or the moves from one end of a relinking path. Each spot appears when
 * playback reaches its `step`.
 */
export interface Stroke {
  isPath: boolean;
  spots: (Spot & { step: number })[];
}

/** The lines and labels that one round draws on the map. */
export interface Trail {
  round: number;
  strokes: Stroke[];
  tags: (Spot & { step: number; text: string })[];
}

const MOST_LANDMARKS = 32;
const MOST_SPOTS_A_STROKE = 24;

/**
 * A two-dimensional map of a finished run's solutions, by classical scaling against a fixed set of landmark
 * solutions. The number of objects placed differently is used as the squared distance, as a Hamming distance
 * can be. A solution's position thus depends on nothing but its labels, and a path is drawn without jumps.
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
