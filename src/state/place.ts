import type { Place } from '../saving/link.ts';
import { goToRound, usePlayback } from './playback.ts';
import { useStage } from './stage.ts';
import { showView, useView } from './view.ts';

export type Position = Pick<Place, 'view' | 'layout' | 'round' | 'step'>;

/** Where the user is, or is on the way to. A detour by hand counts as the step that it left. */
export function currentPosition(): Position {
  const { frame, wanted, detour } = usePlayback.getState();
  return {
    view: useView.getState().view,
    layout: useStage.getState().layout,
    round: 1 + (wanted?.round ?? frame?.trace.index ?? 0),
    step: 1 + (wanted?.step ?? detour?.leftAt ?? frame?.step ?? 0),
  };
}

export function goToPosition({ view, layout, round, step }: Position): void {
  showView(view);
  useStage.setState({ layout, pickedObject: undefined });
  goToRound(round - 1, () => step - 1, step - 1);
}
