import { connect, onDemand } from './connect.ts';
import type { DataApi } from './data.worker.ts';
import type { SolverSession } from './solver-session.ts';
import type { ReaderApi } from './reader.worker.ts';

export const solverWorker = onDemand<SolverSession>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

export const dataWorker = onDemand<DataApi>(
  () => new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module' }),
);

/** A reader serves one file. Closing it cancels the reading, and frees the file's text. */
export const connectReader = () =>
  connect<ReaderApi>(new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' }));
