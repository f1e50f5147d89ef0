import { transfer, type Remote } from 'comlink';
import type { Features } from '../problem/features.ts';
import type { AnalysisApi } from './analysis.worker.ts';
import { connect, standingWorker } from './connect.ts';
import type { DataApi } from './data.worker.ts';
import type { ReaderApi } from './reader.worker.ts';
import type { SolverSession } from './solver-session.ts';

type OnProgress = (share: number) => void;

export const solverWorker = standingWorker<SolverSession>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

export const dataWorker = standingWorker<DataApi>(
  () => new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module' }),
);

/** A reader serves one file. Closing it cancels the reading, and frees the file's text. */
export const connectReader = (onProgress?: OnProgress) =>
  connect<ReaderApi>(
    new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' }),
    onProgress,
  );

export function withReader<Result>(use: (api: Remote<ReaderApi>) => Promise<Result>): Promise<Result> {
  const reader = connectReader();
  return reader.call(use).finally(() => reader.close());
}

/** One piece of analysis in a worker of its own, which the signal can end at any moment. */
export function analyse<Result>(
  use: (api: Remote<AnalysisApi>) => Promise<Result>,
  signal?: AbortSignal,
  onProgress?: OnProgress,
): Promise<Result> {
  const worker = connect<AnalysisApi>(
    new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }),
    onProgress,
  );
  signal?.addEventListener('abort', () => worker.close());
  return worker.call(use).finally(() => worker.close());
}

/** One copy that is handed over is quicker than the two that cloning makes. */
export function copyToSend<Data extends Features>(data: Data): Data {
  const values = data.values.slice();
  return transfer({ ...data, values }, [values.buffer]);
}
