import { create } from 'zustand';
import type { DataSet } from '../data/data-set.ts';
import type { Summary } from '../methods/grasp/round.ts';
import type { Result } from '../methods/grasp/search.ts';
import { featuresOnly } from '../problem/features.ts';
import type { Solution } from '../problem/solution.ts';
import { checkSettings, type Metric } from '../settings/search.ts';
import { formatCount } from '../text/format.ts';
import { explain } from '../text/input-error.ts';
import { solverWorker } from '../workers/workers.ts';
import { changePreparation } from './loading.ts';
import { showMessage } from './message.ts';
import { useWork } from './work.ts';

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

/** What each worker has a matrix of. */
const heldBy = new WeakMap<object, { data: DataSet; metric: Metric }>();

/** A larger matrix is freed at once, by ending its worker: the garbage collector may take its time. */
const LARGEST_LEFT_TO_COLLECT = 1000;

export async function startRun(): Promise<void> {
  const { loaded, settings } = useWork.getState();
  if (!loaded) return;
  const { data } = loaded.solved;
  const id = useRun.getState().id + 1;
  useRun.setState({ id, ...STARTING }, true);
  const isWanted = () => useRun.getState().id === id && useRun.getState().status === 'running';

  try {
    checkSettings(settings, data.n);
    const held = heldBy.get(solverWorker.get());
    if (
      held &&
      held.data.n > LARGEST_LEFT_TO_COLLECT &&
      (held.data !== data || held.metric !== settings.metric)
    )
      solverWorker.close();
    const worker = solverWorker.get();
    const features = heldBy.get(worker)?.data === data ? undefined : featuresOnly(data);
    heldBy.set(worker, { data, metric: settings.metric });
    await worker.call((session) => session.start(settings, features));

    for (let slice = FIRST_SLICE_MS; isWanted(); slice = SLICE_MS) {
      const { summaries, sampleSize, ...progress } = await worker.call((session) => session.advance(slice));
      if (!isWanted()) return;
      if (sampleSize) {
        if (await changePreparation({ sampleSize }))
          showMessage(
            `The browser had no memory for the matrix of ${formatCount(data.n)} objects, so a sample of ${formatCount(sampleSize)} is solved.`,
          );
        return;
      }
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
