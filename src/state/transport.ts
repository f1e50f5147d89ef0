import { phaseStarts } from '../replay/actions.ts';
import { beatDurations, SPEEDS } from '../replay/pace.ts';
import type { Summary } from '../methods/grasp/round.ts';
import { goToRound, goToStep, hasRound, LAST_STEP, pause, usePlayback } from './playback.ts';
import { useRun } from './run.ts';

/** Forward or back. */
type Sign = 1 | -1;

export function skipStep(direction: Sign): void {
  pause();
  goToStep((usePlayback.getState().frame?.step ?? 0) + direction);
}

export function skipPhase(direction: Sign): void {
  const { frame } = usePlayback.getState();
  if (!frame) return;
  const { trace, step } = frame;
  const starts = phaseStarts(trace);
  const start = direction > 0 ? starts.find((each) => each > step) : starts.findLast((each) => each < step);
  if (start !== undefined) goToStep(start);
  else if (!hasRound(trace, direction)) goToStep(direction > 0 ? LAST_STEP(trace) : 0);
  else goToRound(trace.index + direction, (next) => (direction > 0 ? 0 : phaseStarts(next).at(-1)!));
}

export function skipRound(direction: Sign): void {
  const { frame, wanted } = usePlayback.getState();
  if (frame && hasRound(frame.trace, direction)) goToRound((wanted?.round ?? frame.trace.index) + direction);
}

/** The next round after this one that passes the test, going round to the start; −1 if none does. */
function nextRound(history: Summary[], after: number, test: (summary: Summary) => boolean): number {
  const later = history.findIndex((summary, round) => round > after && test(summary));
  return later < 0 ? history.findIndex(test) : later;
}

/** Goes to the moment when a round's result is kept. */
export function jumpToNewBest(): void {
  jump((summary) => summary.isNewBest, LAST_STEP);
}

/** Goes to the start of a relinking that beats both of its parents, so that it can be watched. */
export function jumpToRelinkingWin(): void {
  jump(
    (summary) => summary.isRelinkingWin,
    ({ beats }) => beats.findIndex((beat) => beat.phase === 'relink'),
  );
}

function jump(test: (summary: Summary) => boolean, pick: typeof LAST_STEP): void {
  const { frame } = usePlayback.getState();
  if (!frame) return;
  const isAheadInThisRound = frame.trace.kind !== 'by-hand' && pick(frame.trace) > frame.step;
  const round = nextRound(useRun.getState().history, frame.trace.index - (isAheadInThisRound ? 1 : 0), test);
  pause();
  if (round >= 0) goToRound(round, pick);
}

export function changeSpeed(direction: Sign): void {
  usePlayback.setState(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed }));
}

export function togglePlaying(): void {
  const { frame, isPlaying } = usePlayback.getState();
  if (isPlaying || !frame) return pause();
  // At the very end, Play starts over. Elsewhere it answers at once with the next step.
  if (frame.step < LAST_STEP(frame.trace) || hasRound(frame.trace, +1)) goToStep(frame.step + 1);
  else if (frame.trace.kind === 'by-hand') goToStep(0);
  else goToRound(0);
  usePlayback.setState({ isPlaying: true });
  runClock();
}

/** A hidden tab gets no animation frames; coming back to it should not skip ahead. */
const LONGEST_TICK_MS = 250;
let clock = 0;

function runClock(): void {
  let last = performance.now();
  let elapsed = 0;
  const tick = (now: number) => {
    const { frame, wanted, isPlaying, speed } = usePlayback.getState();
    if (!isPlaying || !frame) return;
    elapsed = Math.min(elapsed + Math.min(now - last, LONGEST_TICK_MS), wanted ? LONGEST_TICK_MS : Infinity);
    last = now;
    if (!wanted) {
      const durations = beatDurations(frame.trace, speed);
      let { step } = frame;
      while (elapsed >= durations[step]) elapsed -= durations[step++];
      if (step === durations.length && !hasRound(frame.trace, +1)) {
        pause();
        step--;
      }
      if (step !== frame.step) goToStep(step);
    }
    clock = requestAnimationFrame(tick);
  };
  cancelAnimationFrame(clock);
  clock = requestAnimationFrame(tick);
}
