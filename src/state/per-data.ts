import type { StoreApi } from 'zustand';
import type { DataSet } from '../data/data-set.ts';
import { useWork } from './work.ts';

/** Gives each data set its own state in a store, so that it is there again when the user comes back to that data. */
export function keepPerData<State>(store: StoreApi<State>): void {
  const states = new WeakMap<DataSet, State>();
  useWork.subscribe(({ loaded }, { loaded: before }) => {
    if (!loaded || loaded.original === before?.original) return;
    if (before) states.set(before.original, store.getState());
    store.setState(states.get(loaded.original) ?? store.getInitialState(), true);
  });
}
