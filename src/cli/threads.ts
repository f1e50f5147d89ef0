import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { range } from 'd3';
import { type Trial, TrialRunner } from '../experiments/trial.ts';
import type { RunSpec } from '../methods/methods.ts';
import type { Features } from '../problem/features.ts';
import type { Labels } from '../problem/solution.ts';

interface Load {
  features: Features;
  classes?: Labels;
}

const MEMORY_BUDGET = 2 ** 31;

/** What a thread does. The command is one file, so it starts itself again for each. */
export function serveTrials(): void {
  const { features, classes } = workerData as Load;
  const runner = new TrialRunner();
  runner.load(features, classes);
  parentPort!.on('message', (spec: RunSpec) => parentPort!.postMessage(runner.run(spec).trial));
}

/** Runs trials on as many threads as there are cores, and as fit in memory. */
export async function withThreads(
  load: Load,
  wanted: number | 'auto',
  work: (run: (spec: RunSpec) => Promise<Trial>) => Promise<void>,
): Promise<void> {
  const { n, width } = load.features;
  const size =
    wanted !== 'auto'
      ? wanted
      : Math.max(1, Math.min(availableParallelism(), Math.floor(MEMORY_BUDGET / (8 * n * (n + 2 * width)))));
  const threads = range(size).map(() => new Worker(new URL(import.meta.url), { workerData: load }));
  const [idle, waiting] = [[...threads], [] as ((thread: Worker) => void)[]];
  try {
    await work(async (spec) => {
      const thread = idle.pop() ?? (await new Promise<Worker>((resolve) => waiting.push(resolve)));
      thread.postMessage(spec);
      const [trial] = (await once(thread, 'message')) as [Trial];
      if (waiting.length > 0) waiting.shift()!(thread);
      else idle.push(thread);
      return trial;
    });
  } finally {
    await Promise.all(threads.map((thread) => thread.on('error', () => {}).terminate()));
  }
}
