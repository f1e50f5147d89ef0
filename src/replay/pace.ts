import { rollup, sum } from 'd3';
import { passagesOf } from './story.ts';
import type { Beat, Trace } from './trace.ts';

/** Multiples of the normal pace, and last a whole round each second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 10, 'round'] as const;
export type Speed = (typeof SPEEDS)[number];

const BEAT_MS = 1300;
const MOVE_MS = 900;
/** A series of moves shows its first few at leisure, and fits the rest into a fixed time. */
const LEISURELY_MOVES = 4;
const SERIES_MS = 14_000;

/** From the normal pace up, Play tells a story. Below it, every step has its full caption. */
export function isStory(speed: Speed): boolean {
  return speed === 'round' || speed >= 1;
}

/** How long each beat of a trace stays on screen while playing, in milliseconds. */
export function beatDurations(trace: Trace, speed: Speed): number[] {
  const durations = isStory(speed) ? storyDurations(trace) : stepDurations(trace);
  const factor = speed === 'round' ? sum(durations) / 1000 : speed;
  return durations.map((duration) => duration / factor);
}

/** A passage's phases share its time equally, and their steps theirs. */
function storyDurations(trace: Trace): number[] {
  return passagesOf(trace).flatMap(({ end, milliseconds }, at, passages) => {
    const beats = trace.beats.slice(passages[at - 1]?.end ?? 0, end);
    const counts = rollup(
      beats,
      (same) => same.length,
      ({ phase }) => phase,
    );
    return beats.map(({ phase }) => milliseconds / counts.size / counts.get(phase)!);
  });
}

export function stepDurations({ beats }: Trace): number[] {
  const durations: number[] = [];
  const isMove = (beat?: Beat) => beat?.type === 'move' || beat?.type === 'path-move';
  while (durations.length < beats.length) {
    let moves = 0;
    while (isMove(beats[durations.length + moves])) moves++;
    if (moves === 0) durations.push(BEAT_MS);
    for (let move = 0; move < moves; move++) {
      durations.push(move < LEISURELY_MOVES ? MOVE_MS : Math.min(MOVE_MS, SERIES_MS / moves));
    }
  }
  return durations;
}
