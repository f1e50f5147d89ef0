import { create } from 'zustand';
import { phaseStarts } from '../replay/actions.ts';
import type { Detour } from '../replay/by-hand.ts';
import { frameAt, type Frame } from '../replay/frame.ts';
import type { Speed } from '../replay/pace.ts';
import type { Trace } from '../replay/trace.ts';
import { solverWorker } from '../workers/workers.ts';
import { showError, showMessage } from './message.ts';
import { useRun } from './run.ts';
import { useWork } from './work.ts';

/** Picks a step of a round, once its trace is known. */
export type StepPicker = (trace: Trace) => number;

interface Playback {
  frame?: Frame;
  /** Where the user is going. The round may not have been played yet; until it is shown, the frame is an old one. */
  wanted?: { round: number; pick: StepPicker; step?: number };
  /** While objects are moved by hand: those moves, and the step of the run that was left. */
  detour?: Detour & { leftAt: number };
  isPlaying: boolean;
  speed: Speed;
}

export const usePlayback = create<Playback>(() => ({ isPlaying: false, speed: 1 }));

const FIRST_STEP: StepPicker = () => 0;
export const LAST_STEP: StepPicker = (trace) => trace.beats.length - 1;

/** `step` is what `pick` will pick, where that is known beforehand. */
export function goToRound(round: number, pick = FIRST_STEP, step?: number): void {
  usePlayback.setState({ wanted: { round: Math.max(0, round), pick, step } });
  void fetchWanted();
}

/** Goes to a step of the round on show; past either end, to the next or the previous round. */
export function goToStep(step: number): void {
  const { frame, wanted } = usePlayback.getState();
  if (!frame || wanted) return;
  const { trace } = frame;
  if (step >= 0 && step < trace.beats.length) usePlayback.setState({ frame: frameAt(trace, step) });
  else if (step >= 0 && hasRound(trace, +1)) goToRound(trace.index + 1);
  else if (step < 0 && hasRound(trace, -1)) goToRound(trace.index - 1, LAST_STEP);
}

/** Whether there is, or may yet be, a round after or before this one. */
export function hasRound(trace: Trace, direction: number, { status, history } = useRun.getState()): boolean {
  if (trace.kind === 'by-hand') return false;
  return direction < 0 ? trace.index > 0 : status === 'running' || trace.index + 1 < history.length;
}

export function pause(): void {
  usePlayback.setState({ isPlaying: false });
}

/** Moves an object in the clustering on show, leaving the run if that has not been done yet. */
export async function moveByHand(object: number, to: number): Promise<void> {
  const { frame, detour: before, wanted } = usePlayback.getState();
  if (!frame || wanted) return;
  if (frame.labels.filter((label) => label === frame.labels[object]).length === 1) {
    return showMessage('That object is alone in its cluster, and no cluster may be empty.');
  }
  const { index, settings, best } = frame.trace;
  const isStillByHand = before && frame.beat.phase === 'by-hand';
  const detour = {
    index,
    settings,
    best,
    pool: frame.pool,
    leftAt: before?.leftAt ?? frame.step,
    labels: isStillByHand ? before.labels : frame.labels,
    moves: [...(isStillByHand ? before.moves.slice(0, frame.step) : []), { object, to }],
  };
  pause();
  try {
    const trace = await solverWorker.get().call((session) => session.detour(detour));
    const now = usePlayback.getState();
    if (now.frame === frame && !now.wanted)
      usePlayback.setState({ detour, frame: frameAt(trace, detour.moves.length) });
  } catch (error) {
    showError(error);
  }
}

export function returnToRun(): void {
  const { index, leftAt } = usePlayback.getState().detour!;
  goToRound(index, () => leftAt);
}

let fetching: Playback['wanted'];

/** Has the worker replay the wanted round, as soon as the run has got that far. */
async function fetchWanted(): Promise<void> {
  const { wanted } = usePlayback.getState();
  const { history, status } = useRun.getState();
  if (!wanted || wanted === fetching || (status === 'running' && wanted.round >= history.length)) return;
  if (history.length === 0)
    return usePlayback.setState({ frame: undefined, wanted: undefined, isPlaying: false });

  fetching = wanted;
  const isStillWanted = () => usePlayback.getState().wanted === wanted;
  try {
    const trace = await solverWorker
      .get()
      .call((session) => session.trace(Math.min(wanted.round, history.length - 1)));
    if (!isStillWanted()) return;
    const step = Math.max(0, Math.min(wanted.pick(trace), LAST_STEP(trace)));
    usePlayback.setState({ frame: frameAt(trace, step), wanted: undefined, detour: undefined });
  } catch (error) {
    if (!isStillWanted()) return;
    usePlayback.setState({ wanted: undefined, isPlaying: false });
    showError(error);
  }
}

/** The same place in another run: as far into the same phase as it reaches. */
function samePlaceAs({ trace, step, beat }: Frame): StepPicker {
  const offset = step - phaseStarts(trace).findLast((start) => start <= step)!;
  return ({ beats }) => {
    const first = beats.findIndex(({ phase }) => phase === beat.phase);
    return first < 0
      ? 0
      : Math.min(
          first + offset,
          beats.findLastIndex(({ phase }) => phase === beat.phase),
        );
  };
}

let shownData: unknown;

// New data starts from the top. A new setting keeps the place, so that its effect on this very step can be seen.
useRun.subscribe((run, before) => {
  if (run.id === before.id) return void fetchWanted();
  const { frame, wanted } = usePlayback.getState();
  const data = useWork.getState().loaded?.data;
  if (data !== shownData) {
    shownData = data;
    usePlayback.setState({ frame: undefined, detour: undefined, isPlaying: false });
    goToRound(0);
  } else if (wanted) goToRound(wanted.round, wanted.pick, wanted.step);
  else goToRound(frame?.trace.index ?? 0, frame && samePlaceAs(frame));
});
