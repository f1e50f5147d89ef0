import type { Remote } from 'comlink';
import type { DataSet } from '../data/data-set.ts';
import type { Summary } from '../methods/grasp/round.ts';
import type { Result } from '../methods/grasp/search.ts';
import { featuresOnly } from '../problem/features.ts';
import { checkMetric } from '../problem/metrics.ts';
import type { Solution } from '../problem/solution.ts';
import { isSameDissimilarity, isSameProblem } from '../settings/problem.ts';
import { checkSettings, type Settings } from '../settings/search.ts';
import { formatCount } from '../text/format.ts';
import { explain } from '../text/input-error.ts';
import { type Connection, StandingWorker } from '../workers/connect.ts';
import type { SolverSession } from '../workers/solver-session.ts';
import type { Workers } from '../workers/workers.ts';
import type { WorkspaceStore } from './workspace-store.ts';
import type { Messages } from './messages.ts';
import { Store } from './store.ts';

export interface RunState {
  /** Rises with each run, so that a late answer about an older one can be told apart. */
  id: number;
  status: 'running' | 'done' | 'cancelled' | 'failed';
  matrixShare: number;
  history: Summary[];
  best?: Solution;
  result?: Result;
  failure?: string;
  /** The run before this one, if it was of the same problem. */
  previous?: Ghost;
}

/** Another run's best after each iteration, and after each round of post-optimisation. */
export interface Ghost {
  bests: number[];
  later: number[];
}

/** The first slice is short so that something shows at once; a new request never waits for more than one. */
const FIRST_SLICE_MS = 10;
const SLICE_MS = 50;

/** A larger matrix is freed at once, by ending its worker: the garbage collector may take its time. */
const LARGEST_LEFT_TO_COLLECT = 1000;

/** The run of the workspace on show. It is emptied the moment its data or settings change, so it is never out of date. */
export class Run extends Store<RunState> {
  private readonly solver: StandingWorker<SolverSession>;
  /** What the worker has a matrix of. */
  private held?: { worker: Connection<SolverSession>; data: DataSet; settings: Settings };

  constructor(
    workers: Workers,
    private readonly workspaceStore: WorkspaceStore,
    private readonly messages: Messages,
  ) {
    super({ id: 0, status: 'running', matrixShare: 0, history: [] });
    this.solver = new StandingWorker(workers.solver);
  }

  async start(): Promise<void> {
    const { settings } = this.workspaceStore.shown;
    const { data } = this.workspaceStore.loaded.solved;
    const id = this.state.id + 1;
    const isComparable = this.held?.data === data && isSameProblem(this.held.settings, settings);
    const previous = this.state.status === 'done' ? ghostOf(this.state.history) : this.state.previous;
    this.reset({ id, previous: isComparable ? previous : undefined });
    const isWanted = () => this.state.id === id && this.state.status === 'running';

    try {
      checkSettings(settings, data.n);
      checkMetric(this.workspaceStore.loaded.data, settings.metric);
      const worker = await this.hand(data, settings);
      for (let slice = FIRST_SLICE_MS; isWanted(); slice = SLICE_MS) {
        const { summaries, sampleSize, ...progress } = await worker.call((session) => session.advance(slice));
        if (!isWanted()) return;
        if (sampleSize) return await this.fallBack(data.n, sampleSize);
        const history = this.state.history.concat(summaries);
        this.set({ ...progress, history, status: progress.result ? 'done' : 'running' });
      }
    } catch (error) {
      if (isWanted()) this.set({ status: 'failed', failure: explain(error) });
    }
  }

  /** Starts over, and lets go of where the run ended before. */
  again(): void {
    this.workspaceStore.edit((workspace) => ({ ...workspace, labels: undefined }));
    void this.start();
  }

  /** Keeps what has been found so far. */
  cancel(): void {
    this.set({ status: 'cancelled' });
  }

  /** Resolves once no run is under way. */
  ended(): Promise<void> {
    return new Promise((resolve) => {
      if (this.state.status !== 'running') return resolve();
      const stop = this.api.subscribe(({ status }) => {
        if (status === 'running') return;
        stop();
        resolve();
      });
    });
  }

  pin(): void {
    const { settings, preparation } = this.workspaceStore.shown;
    const { best, history } = this.state;
    const { bests } = ghostOf(history);
    const pin = {
      settings,
      preparation,
      reading: this.workspaceStore.loaded.reading,
      objective: best!.objective,
      bests,
    };
    this.workspaceStore.edit((workspace) => ({ ...workspace, pin }));
  }

  unpin(): void {
    this.workspaceStore.edit((workspace) => ({ ...workspace, pin: undefined }));
  }

  /** Asks the worker about this run. */
  ask<Answer>(question: (session: Remote<SolverSession>) => Promise<Answer>): Promise<Answer> {
    return this.solver.get().call(question);
  }

  private async hand(data: DataSet, settings: Settings): Promise<Connection<SolverSession>> {
    const { held } = this;
    const isOtherMatrix = held && (held.data !== data || !isSameDissimilarity(held.settings, settings));
    if (isOtherMatrix && held.data.n > LARGEST_LEFT_TO_COLLECT) this.solver.close();
    const worker = this.solver.get();
    const features = held?.worker === worker && held.data === data ? undefined : featuresOnly(data);
    this.held = { worker, data, settings };
    await worker.call((session) => session.start(settings, features));
    return worker;
  }

  private async fallBack(n: number, sampleSize: number): Promise<void> {
    const { id } = this.state;
    if (await this.workspaceStore.change({ preparation: { sampleSize } }))
      this.messages.warn(
        `The browser had no memory for the matrix of ${formatCount(n)} objects, so a sample of ${formatCount(sampleSize)} is solved.`,
      );
    else if (this.state.id === id) this.cancel();
  }
}

function ghostOf(history: Summary[]): Ghost {
  const bests = history.map(({ best }) => best);
  return { later: bests.splice(iterationCount(history)), bests };
}

export function iterationCount(history: Summary[]): number {
  return history.findLastIndex(({ kind }) => kind === 'iteration') + 1;
}
