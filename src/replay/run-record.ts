import type { Summary } from '../methods/grasp/round.ts';
import { type PlayedRound, type Result, search } from '../methods/grasp/search.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import type { Solution } from '../problem/solution.ts';
import type { Settings } from '../settings/search.ts';
import type { Landscape, Trail } from './landscape.ts';
import { Optima } from './optima.ts';
import { recordRound } from './record.ts';
import type { Trace } from './trace.ts';

/** What it takes to make a run again. The settings alone do not say where a time limit struck. */
export interface Course {
  settings: Settings;
  /** How many rounds it is known to have played, and whether those were all. */
  rounds: number;
  isOver: boolean;
}

/** The rounds of one slice of a run. */
export interface Progress {
  summaries: Summary[];
  best?: Solution;
  result?: Result;
}

export interface Survey {
  optima: Landscape['optima'];
  isThinned: boolean;
}

/** A run, played as far as it has been asked about. Each question yields between rounds. */
export class RunRecord {
  private readonly settings: Settings;
  private readonly rounds: Generator<PlayedRound, Result>;
  private readonly played: PlayedRound[] = [];
  private readonly optima = new Optima();
  private result?: Result;
  private landscape?: Landscape;

  constructor(
    private readonly matrix: DissimilarityMatrix,
    { settings, rounds, isOver }: Course,
  ) {
    const began = performance.now();
    // No time passes during the known rounds, so the limit cannot strike sooner than it did.
    const now = () =>
      this.played.length < Math.max(1, rounds) ? began : isOver ? Infinity : performance.now();
    this.settings = settings;
    this.rounds = search(matrix, settings, undefined, now);
  }

  /** Plays for so long, and tells of the rounds from this one on. */
  *advance(from: number, milliseconds: number): Generator<void, Progress> {
    const deadline = performance.now() + milliseconds;
    yield* this.reach(from + 1);
    while (!this.result && performance.now() < deadline) yield this.playRound();
    const { played, result } = this;
    return {
      summaries: played.slice(from).map(({ summary }) => summary),
      best: (result ?? played.at(-1))?.best,
      result,
    };
  }

  *trace(round: number): Generator<void, Trace> {
    yield* this.reach(round + 1);
    return recordRound(this.matrix, this.settings, this.played[round]);
  }

  /** The optima in a plane, once the run has ended after so many rounds. The class is given since it is loaded late. */
  *survey(Plane: typeof Landscape, rounds: number): Generator<void, Survey> {
    yield* this.reach(rounds);
    this.landscape ??= new Plane(this.optima.all, this.played.at(-1)!.best, this.settings.k);
    return { optima: this.landscape.optima, isThinned: this.optima.isThinned };
  }

  *trail(Plane: typeof Landscape, rounds: number, round: number): Generator<void, Trail | undefined> {
    yield* this.survey(Plane, rounds);
    return this.landscape!.trailOf(yield* this.trace(round));
  }

  private *reach(rounds: number): Generator<void, void> {
    while (!this.result && this.played.length < rounds) yield this.playRound();
  }

  private playRound(): void {
    const step = this.rounds.next();
    if (step.done) this.result = step.value;
    else {
      this.optima.add(step.value);
      this.played.push({ ...step.value, optima: [] });
    }
  }
}
