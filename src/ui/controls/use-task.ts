import { useEffect, useState } from 'react';

export type Job<Answer> = (signal: AbortSignal, onProgress: (share: number) => void) => Promise<Answer>;

export interface Task<Answer> {
  answer?: Answer;
  error?: unknown;
  status: 'idle' | 'busy' | 'done' | 'cancelled' | 'failed';
  progress?: number;
  start: () => void;
  cancel: () => void;
}

type State<Answer> = Omit<Task<Answer>, 'start' | 'cancel'> & { job?: Job<Answer> };

/**
 * Work in the background, with progress and a way to cancel. Pass a memoised function: a new one is a new job,
 * which ends the old one and never gets its answer.
 */
export function useTask<Answer>(job: Job<Answer> | undefined, startsByItself = true): Task<Answer> {
  const [stored, setState] = useState<State<Answer>>();
  const state: State<Answer> =
    job && stored?.job === job ? stored : { status: job && startsByItself ? 'busy' : 'idle' };
  const isBusy = state.status === 'busy';
  useEffect(() => {
    if (!job || !isBusy) return undefined;
    const running = new AbortController();
    const update = (changes: State<Answer>) => running.signal.aborted || setState({ ...changes, job });
    const finish = (changes: State<Answer>) => {
      update(changes);
      running.abort();
    };
    job(running.signal, (progress) => update({ status: 'busy', progress })).then(
      (answer) => finish({ status: 'done', answer }),
      (error: unknown) => finish({ status: 'failed', error }),
    );
    return () => running.abort();
  }, [job, isBusy]);
  return {
    ...state,
    start: () => setState({ job, status: 'busy' }),
    cancel: () => setState({ job, status: 'cancelled' }),
  };
}
