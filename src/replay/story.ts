import { isLower } from '../problem/solution.ts';
import { plural } from '../text/format.ts';
import type { Beat, BeatOf, Trace } from './trace.ts';

/** Some steps that Play tells under one short caption. It is true of each of their pictures. */
export interface Passage {
  /** One past its last step. */
  end: number;
  text: string;
  milliseconds: number;
}

/** A second to look at the picture, and then the pace of someone who reads aloud. */
export function readingTime(text: string): number {
  return 1000 + 300 * text.split(' ').length;
}

/** Many steps under one caption get this long each, up to the limit, so that the eye can follow them. */
const STEP_MS = 250;
const LONGEST_SERIES_MS = 5000;

/** Divides a round into passages. The first step of each kind has its own caption, and its repeats share one. */
export function passagesOf(trace: Trace): Passage[] {
  const texts = trace.beats.map((_, step) => textAt(trace, step));
  const ends = texts.flatMap((text, step) => (text === texts[step + 1] ? [] : step + 1));
  return ends.map((end, at) => {
    const series = Math.min(LONGEST_SERIES_MS, STEP_MS * (end - (ends[at - 1] ?? 0)));
    const text = texts[end - 1];
    return { end, text, milliseconds: Math.max(series, readingTime(text)) };
  });
}

function textAt(trace: Trace, step: number): string {
  const { beats, index, kind } = trace;
  const beat = beats[step];
  const first = (type: Beat['type']) => beats.findIndex((each) => each.type === type);
  if (beat.phase === 'by-hand') return 'Your moves.';
  if (beat.phase === 'regroup') return 'One cluster is dissolved, and another is split.';
  switch (beat.type) {
    case 'move':
      if (beat.phase === 'improve-again') return 'Local search polishes that point.';
      if (index > 0 || beat.swap) return 'Local search improves it, move by move.';
      return step === first('move')
        ? 'Local search moves an object to a cheaper cluster.'
        : 'More moves follow, as long as they help.';
    case 'settled':
      return beat.isLocalOptimum ? 'Now no move helps: a local optimum.' : 'Local search stops at its limit.';
    case 'filtered':
      return 'This construction is too poor to go on with.';
    case 'pool-too-small':
      return textAt(trace, step - 1);
    case 'pair':
    case 'match':
      if (kind === 'shake') return 'A random clustering is paired with the best.';
      return kind === 'pair'
        ? 'Two elite solutions are paired.'
        : 'Path relinking pairs it with an elite solution.';
    case 'path-start':
    case 'path-move':
      return step <= first('path-move')
        ? 'One becomes the other, an object at a time.'
        : 'Every step on this path is a new clustering to try.';
    case 'path-end':
      return isLower(beat.objective, Math.min(beat.walk.path.start.objective, beat.walk.path.guide.objective))
        ? 'This point on the path beats both of its ends.'
        : 'No point beats both ends. The search goes on from here.';
    case 'compare':
      return 'The better of the two paths counts.';
    case 'offer':
    case 'keep-best':
    case 'missed':
      return verdictOn(beat, trace);
    default:
      return constructionText(trace, step);
  }
}

function constructionText({ beats, index, settings }: Trace, step: number): string {
  const beat = beats[step];
  if (index > 0) return 'Again from nothing, with other random cuts.';
  if (step > beats.findIndex(({ type }) => type === 'eliminate'))
    return `More cuts follow, until there are ${plural(settings.k, 'cluster')}.`;
  if (beat.type === 'graph') return 'At first, an edge joins every two objects.';
  if (beat.type === 'list' || beat.type === 'rcl') return 'Greedy: only the heaviest edges are candidates.';
  if (beat.type === 'edge') return 'Random: one of them is drawn.';
  return beat.type === 'sides'
    ? 'Each object joins the nearer end.'
    : 'The edges between the two sides are eliminated.';
}

function verdictOn(beat: BeatOf<'offer' | 'keep-best' | 'missed'>, { best, index }: Trace): string {
  if (index > 0 && isLower(beat.objective, best)) return 'A new best solution!';
  if (beat.type !== 'offer')
    return index > 0 ? 'It does not beat the best so far.' : 'The best so far is kept.';
  const { outcome } = beat.admission;
  if (outcome === 'too-poor') return 'It is too poor for the elite pool.';
  return outcome === 'too-similar'
    ? 'The elite pool already has one like it.'
    : 'The elite pool remembers good, varied solutions.';
}
