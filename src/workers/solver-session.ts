import { range, sum } from 'd3';
import { assess, type Assessment } from '../analysis/assessment.ts';
import { grasp } from '../methods/grasp/grasp.ts';
import type { Summary } from '../methods/grasp/round.ts';
import type { PlayedRound, Result } from '../methods/grasp/search.ts';
import type { Outcome } from '../methods/method.ts';
import type { Linkage } from '../methods/rivals/agglomerate.ts';
import type { Features } from '../problem/features.ts';
import { costOfJoining, sumWithin, WEIGHTS } from '../problem/models.ts';
import { Problem } from '../problem/problem.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { thin } from '../problem/sampling.ts';
import { type Labels, membersOf, type Solution } from '../problem/solution.ts';
import { type Detour, recordDetour } from '../replay/by-hand.ts';
import type { Landscape, Trail } from '../replay/landscape.ts';
import { Optima } from '../replay/optima.ts';
import { recordRound } from '../replay/record.ts';
import type { Edge } from '../replay/split-view.ts';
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
  private optima = new Optima();
  private landscape?: Landscape;

  /** Drops the older run. Without features, it keeps those it has, and their matrix if it still applies. */
  start(settings: Settings, features?: Features): void {
    this.problem = features ? new Problem(features, settings, 'auto') : this.problem.under(settings);
    this.settings = settings;
    this.played = [];
    this.optima = new Optima();
    this.landscape = undefined;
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
      this.optima.add(value);
      this.played.push({ ...value, optima: [] });
      progress.summaries.push(value.summary);
      progress.best = value.best;
    } while (performance.now() < deadline);
    return progress;
  }

  trace(round: number): Trace {
    return recordRound(this.problem.matrix, this.settings, this.played[round]);
  }

  /** The run's optima in a plane, once it has ended. */
  async survey(): Promise<{ optima: Landscape['optima']; isThinned: boolean }> {
    const { optima, played, settings } = this;
    const { Landscape } = await import('../replay/landscape.ts');
    const landscape = new Landscape(optima.all, played.at(-1)!.best, settings.k);
    if (optima === this.optima) this.landscape = landscape;
    return { optima: landscape.optima, isThinned: optima.isThinned };
  }

  trail(round: number): Trail | undefined {
    return this.landscape?.trailOf(this.trace(round));
  }

  detour(detour: Detour): Trace {
    return recordDetour(this.problem.matrix, detour);
  }

  /** The object's cost in each cluster that has members. */
  costs(labels: Labels, object: number): number[] {
    const { matrix } = this.problem;
    const { k, model } = this.settings;
    const costs: number[] = [];
    membersOf(labels, k).forEach((members, cluster) => {
      if (members.length === 0) return;
      const others = members.filter((member) => member !== object);
      const within = model === 'min-sum' ? 0 : sumWithin(matrix, others);
      costs[cluster] = costOfJoining(
        WEIGHTS[model],
        others.length,
        within,
        sum(others, (other) => matrix.at(object, other)),
      );
    });
    return costs;
  }

  /** Where all objects are solved, this spares a second matrix. */
  assess(labels: Labels): Assessment {
    return runToEnd(assess(this.problem, this.settings, labels));
  }

  /** A linkage ends quickly, so it can have the run's matrix rather than a worker and a matrix of its own. */
  async link(linkage: Linkage, settings: Settings): Promise<Outcome> {
    const { problem } = this;
    const { LINKAGES } = await import('../methods/rivals/linkages.ts');
    return runToEnd(LINKAGES[linkage].run(problem.under(settings), settings));
  }

  neighbourEdges(): Edge[] {
    return this.problem.paths?.edges() ?? [];
  }

  /** The shortest path between two objects, and its length. */
  path(from: number, to: number): { objects: number[]; length: number } | undefined {
    const { paths, matrix } = this.problem;
    return paths && { objects: paths.between(from, to), length: matrix.at(from, to) };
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
