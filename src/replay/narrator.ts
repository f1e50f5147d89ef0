import type { Path } from '../methods/grasp/path.ts';
import type { PlayedRound } from '../methods/grasp/search.ts';
import type { PricedMove, Split, Step } from '../methods/grasp/steps.ts';
import { difference, nameAfter, rename } from '../problem/matching.ts';
import { differingObjects, sizesOf, type Solution } from '../problem/solution.ts';
import type { Settings } from '../settings/search.ts';
import type { SplitView } from './split-view.ts';
import {
  REGROUPING_BEATS,
  SPLIT_BEATS,
  type Beat,
  type BeatOf,
  type BeatEvent,
  type Phase,
  type RegroupingView,
  type Walk,
} from './trace.ts';

/** A split as it is kept: its view, and the objects that leave for the new cluster. */
type KeptSplit = { type: 'split'; split: SplitView; leaving: number[] };
export type KeptStep = Exclude<Step, Split> | KeptSplit;
type StepOf<Type> = Extract<KeptStep, { type: Type }>;

/** Turns the solver's steps into beats, with `colours[g]` as the name of the solver's cluster g. */
export class Narrator {
  readonly beats: Beat[] = [];
  phase: Phase = 'construct';
  private readonly splits: KeptSplit[] = [];
  private readonly walks: Walk[] = [];
  private readonly settings: Settings;
  private readonly colours: Int32Array;
  private readonly played?: PlayedRound;

  constructor(settings: Settings, colours: Int32Array, played?: PlayedRound) {
    this.settings = settings;
    this.colours = colours;
    this.played = played;
  }

  tell(step: KeptStep): void {
    switch (step.type) {
      case 'split':
        return void this.splits.push(step);
      case 'constructed':
        return this.tellConstruction(step.solution);
      case 'filtered':
        return this.add(step, this.beats.at(-1)!.objective);
      case 'move':
        return this.add({ type: 'move', ...this.colourMove(step) }, step.objective);
      case 'settled':
        return this.tellSettled(step);
      case 'paired':
        return this.tellPairing(step);
      case 'path':
        return this.tellPath(step);
      case 'relinked':
        return this.tellRelinked(this.colour(step.solution));
      case 'regrouped':
        return this.tellRegrouping(step);
      case 'missed':
        this.phase = 'pool';
        return this.add(step, this.beats.at(-1)!.objective);
      case 'offered':
        return this.tellOffer(step);
    }
  }

  /**
   * Adds a beat. `shown` is its objective, or a whole solution if its labels do not follow from the beats
   * before it.
   */
  add(event: BeatEvent, shown: number | Solution): void {
    this.beats.push({
      ...event,
      phase: this.phase,
      ...(typeof shown === 'number' ? { objective: shown } : shown),
    });
  }

  private colour({ labels, objective }: Solution): Solution {
    return { labels: rename(labels, this.colours), objective };
  }

  private colourMove({ object, from, to, costs, swap }: PricedMove): PricedMove {
    return { object, from: this.colours[from], to: this.colours[to], costs: this.colourCosts(costs), swap };
  }

  private colourCosts(costs: number[]): number[] {
    const coloured: number[] = [];
    costs.forEach((cost, cluster) => (coloured[this.colours[cluster]] = cost));
    return coloured;
  }

  private tellConstruction(constructed: Solution): void {
    // Work out the objective before each split backwards from the final one. Subtracting from the large first
    // objective would lose the precision of the small later ones.
    const objectives = [constructed.objective];
    for (const { split } of this.splits.toReversed()) objectives.unshift(objectives[0] + split.fall);

    let labels = new Int32Array(constructed.labels.length).fill(this.colours[0]);
    this.splits.forEach(({ split, leaving }, at) => {
      for (const type of SPLIT_BEATS) {
        if (type === 'sides') {
          labels = labels.slice();
          for (const object of leaving) labels[object] = this.colours[at + 1];
        }
        this.add({ type, split }, { labels, objective: objectives[type === 'eliminate' ? at + 1 : at] });
      }
    });
    this.add({ type: 'constructed' }, this.colour(constructed));
    this.phase = 'improve';
  }

  private tellSettled({ objective, isLocalOptimum, bestMove }: StepOf<'settled'>): void {
    const before = this.beats.findLastIndex((beat) => beat.phase !== this.phase);
    const moves = this.beats.length - 1 - before;
    this.add(
      { type: 'settled', moves, isLocalOptimum, bestMove: bestMove && this.colourMove(bestMove) },
      objective,
    );
    if (this.settings.method === 'grasp' && this.beats[0].phase === 'construct') {
      this.phase = 'pool';
      this.add({ type: 'keep-best' }, objective);
    }
  }

  private tellPairing(step: StepOf<'paired'>): void {
    const current = this.colour(step.current);
    const elite = this.colour(step.elite);
    const matched = this.colour({ ...step.elite, labels: rename(step.elite.labels, step.renaming) });
    const [differing, differingWhenMatched] = [elite, matched].map(
      ({ labels }) => differingObjects(labels, current.labels).length,
    );
    const pairing = { current, elite, matched, differing, differingWhenMatched };
    this.phase = 'relink';
    this.add({ type: 'pair', pairing }, current);
    if (this.settings.matchLabels) this.add({ type: 'match', pairing }, current);
  }

  private tellPath({ path, chosen }: StepOf<'path'>): void {
    const coloured: Path = {
      ...path,
      start: this.colour(path.start),
      guide: this.colour(path.guide),
      moves: path.moves.map((move) => ({ ...move, to: this.colours[move.to] })),
    };
    const walk = { path: coloured, chosen };
    this.walks.push(walk);
    if (path.length > 0) this.add({ type: 'path-start', walk }, coloured.start);
    path.moves.forEach(({ objective }, move) => this.add({ type: 'path-move', walk, move }, objective));
    this.add({ type: 'path-end', walk }, chosen.objective);
  }

  private tellRelinked(solution: Solution): void {
    if (this.walks.length > 1) this.add({ type: 'compare', walks: this.walks }, solution);
    else this.beats.at(-1)!.labels = solution.labels;
    this.phase = 'improve-again';
  }

  private tellRegrouping({ solutions, dissolved, divided, costs, i, j, weight }: StepOf<'regrouped'>): void {
    const [before, between, after] = solutions.map((solution) => this.colour(solution));
    const sizeIn = ({ labels }: Solution) => sizesOf(labels, this.settings.k)[this.colours[dissolved]];
    const regrouping: RegroupingView = {
      i,
      j,
      weight,
      dissolved: this.colours[dissolved],
      divided: this.colours[divided],
      costs: this.colourCosts(costs),
      sizes: [sizeIn(before), sizeIn(after)],
    };
    this.phase = 'regroup';
    [before, between, between, after].forEach((shown, at) =>
      this.add({ type: REGROUPING_BEATS[at], regrouping }, shown),
    );
    this.phase = 'improve';
  }

  private tellOffer({ candidate, offer: { pool, ...admission } }: StepOf<'offered'>): void {
    const last = this.beats.at(-1)!;
    const hasRelinked = this.walks.length > 0;
    let source: BeatOf<'offer'>['source'] = this.settings.warmUp;
    if (hasRelinked) source = candidate.objective === last.objective ? 'relinked' : 'improved';
    else if (this.beats[0].phase === 'regroup') source = 'regrouped';
    else {
      this.phase = 'relink';
      this.add({ type: 'pool-too-small' }, last.objective);
    }
    this.phase = 'pool';
    const { round, best } = this.played!;
    const differences = round.memory.pool.map(({ labels }) =>
      difference(candidate.labels, labels, this.settings),
    );
    const coloured = pool.map((member) => nameAfter(member, best, this.settings.k));
    this.add({ type: 'offer', admission, differences, pool: coloured, source }, this.colour(candidate));
  }
}
