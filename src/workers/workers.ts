import { transfer, type Remote } from 'comlink';
import type { TrialRunner } from '../experiments/trial.ts';
import type { Features } from '../problem/features.ts';
import type { AnalysisApi } from './analysis.worker.ts';
import { callOnce, connect } from './connect.ts';
import type { Preparer } from './preparer.ts';
import type { ReaderApi } from './reader.worker.ts';
import type { SolverSession } from './solver-session.ts';

type OnProgress = (share: number) => void;

/** Each starts a worker. The state is given these, so that tests can give it others. */
export const WORKERS = {
  solver: () =>
    connect<SolverSession>(new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' })),
  preparer: () =>
    connect<Preparer>(new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module' })),
  trial: () =>
    connect<TrialRunner>(new Worker(new URL('./trial.worker.ts', import.meta.url), { type: 'module' })),
  analysis: (onProgress?: OnProgress) =>
    connect<AnalysisApi>(
      new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }),
      onProgress,
    ),
  /** A reader serves one file. Closing it cancels the reading, and frees the file's text. */
  reader: (onProgress?: OnProgress) =>
    connect<ReaderApi>(
      new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' }),
      onProgress,
    ),
};

export type Workers = typeof WORKERS;

export function withReader<Result>(use: (api: Remote<ReaderApi>) => Promise<Result>): Promise<Result> {
  return callOnce(WORKERS.reader(), use);
}

export function analyse<Result>(
  use: (api: Remote<AnalysisApi>) => Promise<Result>,
  signal?: AbortSignal,
  onProgress?: OnProgress,
): Promise<Result> {
  return callOnce(WORKERS.analysis(onProgress), use, signal);
}

/** One copy that is handed over is quicker than the two that cloning makes. */
export function copyToSend<Data extends Features>(data: Data): Data {
  const values = data.values.slice();
  return transfer({ ...data, values }, [values.buffer]);
}
