import type { Summary } from '../methods/grasp/round.ts';
import type { Frame } from './frame.ts';
import type { Phase } from './trace.ts';

/** The run's history as someone knows it who has watched up to this frame. */
export function historySoFar(history: Summary[], { trace, step }: Frame): Summary[] {
  const before = history.slice(0, trace.index);
  const whole = history.at(trace.index);
  if (!whole || trace.kind === 'by-hand') return before;
  if (step === trace.beats.length - 1) return [...before, whole];
  const seen = trace.beats.slice(0, step + 1);
  const settled = (phase: Phase) =>
    seen.find((beat) => beat.type === 'settled' && beat.phase === phase)?.objective;
  const [improved, relinked] = [settled('improve'), settled('improve-again')];
  return [
    ...before,
    {
      kind: whole.kind,
      constructed: seen.find(({ type }) => type === 'constructed')?.objective,
      [whole.kind === 'regroup' ? 'regrouped' : 'improved']: improved,
      relinked,
      best: Math.min(trace.best, improved ?? Infinity, relinked ?? Infinity),
      isNewBest: false,
      isRelinkingWin: false,
      poolCount: trace.pool.length,
    },
  ];
}
