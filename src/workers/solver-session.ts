import { range } from 'd3';
import { grasp } from '../methods/grasp/grasp.ts';
import type { Summary } from '../methods/grasp/round.ts';
import type { PlayedRound, Result } from '../methods/grasp/search.ts';
import type { Features } from '../problem/features.ts';
import { Problem } from '../problem/problem.ts';
import { thin } from '../problem/sampling.ts';
import type { Labels, Solution } from '../problem/solution.ts';
import { recordDetour, type Detour } from '../replay/by-hand.ts';
import { recordRound } from '../replay/record.ts';
import type { Trace } from '../replay/trace.ts';
import type { Settings } from '../settings/search.ts';

/** What happened since the last report. */
export interface Progress {
  matrixShare: number;
  summaries: Summary[];
  best?: Solution;
  result?: Result;
  /** If there was no memory for the matrix of all the objects: for how many there was. */
  sampleSize?: number;
}

/** The dissimilarities among an even sample of the objects, row by row. */
export interface MatrixSample {
  objects: number[];
  values: Float64Array;
}

const MOST_SAMPLED_OBJECTS = 300;

/**
 * One run at a time, worked on in slices. The page asks for each slice, so cancelling is simply not asking,
 * and its other requests are answered in between.
 */
export class SolverSession {
  private problem!: Problem;
  private settings!: Settings;
  private work!: Generator<number | PlayedRound, Result>;
  private played: PlayedRound[] = [];

  /** Drops the older run. Without features, it keeps those it has, and their matrix if it still applies. */
  start(settings: Settings, features?: Features): void {
    this.problem = features ? new Problem(features, settings, 'auto') : this.problem.under(settings);
    this.settings = settings;
    this.played = [];
    this.work = this.run();
  }

  advance(milliseconds: number): Progress {
    const deadline = performance.now() + milliseconds;
    const progress: Progress = { matrixShare: 1, summaries: [] };
    do {
      const { done, value } = this.work.next();
      progress.sampleSize = this.problem.sample?.length;
      if (done) return { ...progress, matrixShare: 1, best: value.best, result: value };
      progress.matrixShare = typeof value === 'number' ? value : 1;
      if (typeof value === 'number') continue;
      this.played.push(value);
      progress.summaries.push(value.summary);
      progress.best = value.best;
    } while (performance.now() < deadline);
    return progress;
  }

  trace(round: number): Trace {
    return recordRound(this.problem.matrix, this.settings, this.played[round]);
  }

  detour(detour: Detour): Trace {
    return recordDetour(this.problem.matrix, detour);
  }

  /** s(object, g) for each cluster g that has members. */
  costs(labels: Labels, object: number): number[] {
    const costs: number[] = [];
    labels.forEach(
      (cluster, other) => (costs[cluster] = (costs[cluster] ?? 0) + this.problem.matrix.at(object, other)),
    );
    return costs;
  }

  matrixSample(): MatrixSample {
    const { matrix } = this.problem;
    const objects = thin(range(matrix.n), MOST_SAMPLED_OBJECTS);
    return {
      objects,
      values: Float64Array.from(objects.flatMap((i) => objects.map((j) => matrix.at(i, j)))),
    };
  }

  private *run(): Generator<number | PlayedRound, Result> {
    yield* this.problem.build();
    return yield* grasp.run(this.problem, this.settings);
  }
}
