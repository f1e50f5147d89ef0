import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Band } from '../problem/dissimilarity.ts';
import { type Features, featuresOnly } from '../problem/features.ts';
import type { Problem } from '../problem/problem.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { isWorthSharing, problemSpec } from '../workers/problem-spec.ts';
import { shareMatrix } from '../workers/share-matrix.ts';
import { WorkerPool } from '../workers/worker-pool.ts';
import { startThread } from './threads.ts';

/** Does the work on this thread. The other cores help with the matrix of the problem that it passes to `share`. */
export async function withHelp<Result>(
  table: Features,
  begin: (share?: (problem: Problem) => void) => Generator<number, Result>,
): Promise<Result> {
  const cores = availableParallelism();
  if (cores < 2 || !isWorthSharing(table)) return runToEnd(begin());
  const pool = new WorkerPool(startThread, cores);
  // One thread starts up while this one prepares the table.
  const started = pool.schedule('start', {}).catch(() => {});
  let isWorking = true;
  const work = begin((problem) => {
    if (!isWorthSharing(problem.solved)) return;
    const owner = { put: (band: Band) => Promise.resolve(problem.put(band)), isBuilding: () => isWorking };
    const spec = problemSpec(inSharedMemory(problem.solved), problem.dissimilarity);
    void started
      .then(() => shareMatrix(pool, pool.cores - 1, spec, owner))
      // They then wind down while this thread searches.
      .then(() => pool.endWorkers());
  });
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      // The helpers' bands come in only while this thread pauses.
      await setImmediate();
    }
  } finally {
    isWorking = false;
    pool.endWorkers();
  }
}

/** One copy then serves all helpers. A transfer would also detach a buffer, which slows this thread's loops. */
function inSharedMemory(features: Features): Features {
  const values = new Float64Array(new SharedArrayBuffer(features.values.byteLength));
  values.set(features.values);
  return { ...featuresOnly(features), values };
}
