import { least } from 'd3';
import type { DataSet } from '../data/data-set.ts';
import type { TrialRunner } from '../experiments/trial.ts';
import type { RunSpec } from '../methods/methods.ts';
import { featuresOnly } from '../problem/features.ts';
import type { Connection } from './connect.ts';
import { WORKERS, type Workers } from './workers.ts';

const MEMORY_BUDGET = 600 * 2 ** 20;
const MOST_WORKERS = 8;

/** As many as there are cores, and as fit in memory: each holds the features twice, and a matrix of its own. */
export function affordableWorkers({ n, width }: DataSet): number {
  const fitting = Math.floor(MEMORY_BUDGET / (8 * n * (n + 2 * width)));
  return Math.max(1, Math.min(Math.max(2, navigator.hardwareConcurrency), MOST_WORKERS, fitting));
}

type Outcome = ReturnType<TrialRunner['run']>;

interface Job {
  spec: RunSpec;
  resolve: (outcome: Outcome) => void;
  reject: (error: unknown) => void;
}

interface Member {
  worker: Connection<TrialRunner>;
  loading: Promise<void>;
  /** How many trials it has been given and not finished. */
  jobs: number;
}

/** Each worker has its next trial waiting, so that it never idles while the page is busy drawing. */
const MOST_HANDED_OUT = 2;

/** Runs trials side by side, in the order asked. One failure, or the signal, ends them all. */
export class TrialPool {
  private readonly members: Member[] = [];
  private readonly waiting: Job[] = [];
  private failure?: { error: unknown };
  readonly size: number;

  constructor(
    private readonly data: DataSet,
    signal: AbortSignal,
    size = Infinity,
    private readonly startWorker = WORKERS.trial,
  ) {
    this.size = Math.min(size, affordableWorkers(data));
    signal.addEventListener('abort', () => this.close());
  }

  run(spec: RunSpec): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure.error);
      this.waiting.push({ spec, resolve, reject });
      this.handOut();
    });
  }

  close(error: unknown = new Error('the work was cancelled.')): void {
    this.failure ??= { error };
    for (const { worker } of this.members) worker.close();
    for (const job of this.waiting.splice(0)) job.reject(this.failure.error);
  }

  private handOut(): void {
    while (this.waiting.length > 0) {
      const freest = least(this.members, ({ jobs }) => jobs);
      const member = freest?.jobs !== 0 && this.members.length < this.size ? this.hire() : freest!;
      if (member.jobs === MOST_HANDED_OUT) return;
      void this.work(member, this.waiting.shift()!);
    }
  }

  private hire(): Member {
    const worker = this.startWorker();
    const loading = worker.call((runner) =>
      runner.load(featuresOnly(this.data), this.data.rows.classes[0]?.labels),
    );
    const member = { worker, loading, jobs: 0 };
    this.members.push(member);
    return member;
  }

  private async work(member: Member, { spec, resolve, reject }: Job): Promise<void> {
    member.jobs++;
    try {
      await member.loading;
      resolve(await member.worker.call((runner) => runner.run(spec)));
    } catch (error) {
      this.close(error);
      reject(this.failure!.error);
    }
    member.jobs--;
    this.handOut();
  }
}

/** Opens a pool for the length of some work. */
export async function withTrialPool<Result>(
  data: DataSet,
  signal: AbortSignal,
  work: (pool: TrialPool) => Promise<Result>,
  size?: number,
  startWorker?: Workers['trial'],
): Promise<Result> {
  const pool = new TrialPool(data, signal, size, startWorker);
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}
