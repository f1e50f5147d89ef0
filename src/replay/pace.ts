import { sum } from 'd3';
import type { Beat, Trace } from './trace.ts';

/** Multiples of the normal pace, and last a whole round each second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 10, 'round'] as const;
export type Speed = (typeof SPEEDS)[number];

const BEAT_MS = 1300;
const MOVE_MS = 900;
/** A series of moves shows its first few at leisure, and fits the rest into a fixed time. */
const LEISURELY_MOVES = 4;
const SERIES_MS = 14_000;

/** How long each beat of a trace stays on screen while playing, in milliseconds. */
export function beatDurations({ beats }: Trace, speed: Speed): number[] {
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
  const factor = speed === 'round' ? sum(durations) / 1000 : speed;
  return durations.map((duration) => duration / factor);
}
