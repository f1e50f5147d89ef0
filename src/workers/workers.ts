import { onDemand } from './connect.ts';
import type { DataApi } from './data.worker.ts';
import type { SolverSession } from './solver-session.ts';

export const solverWorker = onDemand<SolverSession>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

export const dataWorker = onDemand<DataApi>(
  () => new Worker(new URL('./data.worker.ts', import.meta.url), { type: 'module' }),
);
