import { isLower } from '../problem/solution.ts';
import { plural } from '../text/format.ts';
import type { Beat, Trace } from './trace.ts';

/** Some steps that Play tells under one short caption. */
export interface Passage {
  /** One past its last step. */
  end: number;
  text: string;
  milliseconds: number;
}

/** The milliseconds needed to read a caption: half a second, plus about four words a second. */
export function readingTime(text: string): number {
  return 500 + 240 * text.split(' ').length;
}

/**
 * Divides a round into passages. In the first iterations, the first step of each kind has its own caption and
 * its repeats share one. Later rounds are one passage each, which gets shorter as the run goes on.
 */
export function passagesOf(trace: Trace): Passage[] {
  const { beats, index, kind, settings } = trace;
  if (kind !== 'by-hand' && (kind !== 'iteration' || index > Math.min(3, settings.rho)))
    return [wholeRound(trace)];
  const texts = beats.map((_, step) => textAt(trace, step));
  return texts.flatMap((text, step) =>
    text === texts[step + 1] ? [] : { end: step + 1, text, milliseconds: readingTime(text) },
  );
}

function textAt(trace: Trace, step: number): string {
  const { beats, index, kind, settings } = trace;
  const beat = beats[step];
  const first = (type: Beat['type']) => beats.findIndex((each) => each.type === type);
  if (beat.phase === 'pool')
    return beatsBest(trace) && index > 0
      ? 'A new best solution!'
      : settings.method === 'grasp'
        ? 'The best so far is kept.'
        : 'The elite pool remembers good, varied solutions.';
  if (beat.phase === 'improve-again') return 'Local search polishes that point.';
  if (beat.phase === 'by-hand') return 'Your moves.';
  if (beat.phase === 'relink') {
    if (beat.type === 'pool-too-small') return textAt(trace, step + 1);
    if ('pairing' in beat) return 'Path relinking pairs it with an elite solution.';
    if (beat.type === 'path-start' || step === first('path-move'))
      return 'One becomes the other, an object at a time.';
    if (beat.type === 'path-move') return 'Every step on this path is a new clustering to try.';
    const isWin =
      beat.type === 'path-end' &&
      isLower(beat.objective, Math.min(beat.walk.path.start.objective, beat.walk.path.guide.objective));
    return isWin
      ? 'This point on the path beats both of its ends.'
      : 'The search goes on from a point on the path.';
  }
  if (index > 0 && kind === 'iteration')
    return 'Again from nothing: other random cuts, another local optimum.';
  if (beat.phase === 'improve') {
    const moves = beats.filter(({ type, phase }) => type === 'move' && phase === 'improve').length;
    if (step === first('move')) return 'Local search moves an object to a cheaper cluster.';
    return `${moves > 1 ? `After ${moves} moves` : 'Now'} none helps: a local optimum.`;
  }
  if (step > first('eliminate')) return `More cuts follow, until there are ${plural(settings.k, 'cluster')}.`;
  if (beat.type === 'graph') return 'At first, an edge joins every two objects.';
  if (beat.type === 'list' || beat.type === 'rcl') return 'Greedy: only the heaviest edges are candidates.';
  return beat.type === 'eliminate'
    ? 'The edges between the two sides are eliminated.'
    : 'Random: one is drawn, and objects take sides.';
}

const ROUNDS = {
  iteration: 'Construct, improve, relink',
  pair: 'Two elite solutions are relinked',
  shake: 'A random clustering is relinked with the best',
  regroup: 'One cluster is dissolved and another split',
  'by-hand': '',
};

function wholeRound(trace: Trace): Passage {
  const { beats, index, kind, settings } = trace;
  const work = kind === 'iteration' && settings.method === 'grasp' ? 'Construct and improve' : ROUNDS[kind];
  return beatsBest(trace)
    ? { end: beats.length, text: `${work}: this time a new best.`, milliseconds: 6000 }
    : {
        end: beats.length,
        text: `${work}, again and again, in search of a better solution.`,
        milliseconds: Math.max(1200, 12_000 / index),
      };
}

function beatsBest({ beats, best }: Trace): boolean {
  return isLower(beats.at(-1)!.objective, best);
}
