import { create } from 'zustand';
import type { DataSet } from '../data/data-set.ts';
import { checkSettings } from '../settings/search.ts';
import type { Summary } from '../solver/round.ts';
import type { Result } from '../solver/search.ts';
import type { Solution } from '../solver/solution.ts';
import { explain } from '../text/input-error.ts';
import { solverWorker } from '../workers/workers.ts';
import { useWork } from './work.ts';
import { featuresOnly } from '../solver/features.ts';

/** The run of the current work. It is emptied the moment the work changes, so it is never out of date. */
export interface RunState {
  /** Rises with each run, so that a late answer about an older one can be told apart. */
  id: number;
  status: 'running' | 'done' | 'cancelled' | 'failed';
  matrixShare: number;
  history: Summary[];
  best?: Solution;
  result?: Result;
  failure?: string;
}

const STARTING = { status: 'running', matrixShare: 0, history: [] } satisfies Partial<RunState>;

export const useRun = create<RunState>(() => ({ id: 0, ...STARTING }));

/** The first slice is short so that something shows at once; a new request never waits for more than one. */
const FIRST_SLICE_MS = 10;
const SLICE_MS = 50;

/** The data that each worker already has. */
const dataIn = new WeakMap<object, DataSet>();

export async function startRun(): Promise<void> {
  const { loaded, settings } = useWork.getState();
  if (!loaded) return;
  const id = useRun.getState().id + 1;
  useRun.setState({ id, ...STARTING }, true);
  const isWanted = () => useRun.getState().id === id && useRun.getState().status === 'running';

  try {
    checkSettings(settings, loaded.solved.data.n);
    const worker = solverWorker.get();
    const features = dataIn.get(worker) === loaded.solved.data ? undefined : featuresOnly(loaded.solved.data);
    dataIn.set(worker, loaded.solved.data);
    await worker.call((session) => session.start(settings, features));

    for (let slice = FIRST_SLICE_MS; isWanted(); slice = SLICE_MS) {
      const { summaries, ...progress } = await worker.call((session) => session.advance(slice));
      if (!isWanted()) return;
      const history = useRun.getState().history.concat(summaries);
      useRun.setState({ ...progress, history, status: progress.result ? 'done' : 'running' });
    }
  } catch (error) {
    if (isWanted()) useRun.setState({ status: 'failed', failure: explain(error) });
  }
}

export function iterationCount(history: Summary[]): number {
  return history.findLastIndex(({ kind }) => kind === 'iteration') + 1;
}

/** Keeps what has been found so far. */
export function cancelRun(): void {
  useRun.setState({ status: 'cancelled' });
}

useWork.subscribe(() => void startRun());
