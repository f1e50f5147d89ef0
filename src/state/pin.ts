import { create } from 'zustand';
import type { Preparation } from '../settings/preparation.ts';
import type { Settings } from '../settings/search.ts';
import { keepPerData } from './per-data.ts';
import { iterationCount, useRun } from './run.ts';
import { isPreparedAs, useWork } from './work.ts';

/** A finished run, kept to compare the next ones with. */
export interface Pinned {
  settings: Settings;
  preparation: Preparation;
  objective: number;
  /** The best value after each iteration. */
  bests: number[];
}

export const usePin = create<{ pinned?: Pinned }>(() => ({}));
keepPerData(usePin);

export function pinRun(): void {
  const { settings, loaded } = useWork.getState();
  const { best, history } = useRun.getState();
  const bests = history.slice(0, iterationCount(history)).map((summary) => summary.best);
  usePin.setState({
    pinned: { settings, preparation: loaded!.preparation, objective: best!.objective, bests },
  });
}

export function unpin(): void {
  usePin.setState({ pinned: undefined });
}

/** The pinned run, while it is of the problem at hand: objectives of different problems cannot be compared. */
export function useComparablePin(): Pinned | undefined {
  const { pinned } = usePin();
  const { settings, loaded } = useWork();
  const isSame =
    pinned && loaded && pinned.settings.k === settings.k && pinned.settings.metric === settings.metric;
  return isSame && isPreparedAs(loaded, pinned.preparation) ? pinned : undefined;
}
