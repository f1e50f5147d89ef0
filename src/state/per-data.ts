import type { StoreApi } from 'zustand';
import type { DataSet } from '../data/data-set.ts';
import { useWork } from './work.ts';

/**
 * Gives each data set its own state in a store, so that it is there again when the user comes back to that data.
 * Returns access to the state of any data set, on show or not.
 */
export function keepPerData<State>(store: StoreApi<State>) {
  const states = new WeakMap<DataSet, State>();
  const stored = (data: DataSet) => states.get(data) ?? store.getInitialState();
  useWork.subscribe(({ loaded }, { loaded: before }) => {
    if (!loaded || loaded.original === before?.original) return;
    if (before) states.set(before.original, store.getState());
    store.setState(stored(loaded.original), true);
  });
  return {
    of: (data: DataSet) => (data === useWork.getState().loaded?.original ? store.getState() : stored(data)),
    /** For a data set that is not yet on show. */
    provide: (data: DataSet, state: State) => states.set(data, state),
  };
}
