import {
  type Budget,
  DEFAULT_BUDGET,
  DEFAULT_RUNS,
  type Design,
  type Experiment,
  freshSeed,
  setUp,
} from '../experiments/experiment.ts';
import type { RunSpec } from '../methods/methods.ts';
import type { Pool } from '../workers/pool.ts';
import { trialOf } from './trials.ts';
import type { WorkspaceStore } from './workspace-store.ts';
import type { Messages } from './messages.ts';
import { Store } from './store.ts';
import { withExperiment } from './workspace.ts';

/** How an experiment is run. */
export interface Effort {
  runs: number;
  budget: Budget;
  workers?: number;
}

interface ExperimentsState {
  /** For each workspace, the place of the experiment on show. */
  open: Record<string, number | undefined>;
  /** How long the last one has taken so far. */
  seconds?: number;
  /** While a lesson asks what it will be. */
  isConclusionHidden?: boolean;
}

/** Redrawing takes a core’s time from the workers, so it grows rarer as the picture settles. */
const redrawDelay = (elapsed: number) => Math.min(2000, 300 + elapsed);

/** Runs one experiment at a time, and writes its results into the workspace that it was started in. */
export class Experiments extends Store<ExperimentsState> {
  readonly effort = new Store<Effort>({ runs: DEFAULT_RUNS, budget: DEFAULT_BUDGET });
  private stop?: () => void;

  constructor(
    private readonly pool: Pool,
    private readonly workspaceStore: WorkspaceStore,
    private readonly messages: Messages,
  ) {
    super({ open: {} });
  }

  show(place: number | undefined): void {
    this.set({ open: { ...this.state.open, [this.workspaceStore.shown.id]: place } });
  }

  /** Throws an InputError, and changes nothing, if the design is impossible. */
  start(design: Design, { runs, budget, workers } = this.effort.state): void {
    const { id, settings } = this.workspaceStore.shown;
    const { loaded } = this.workspaceStore;
    const { preparation, reading, sample, solved } = loaded;
    const conditions = {
      settings,
      preparation,
      sampled: sample?.length,
      n: solved.data.n,
      firstSeed: design.needsFreshSeeds
        ? freshSeed(this.workspaceStore.shown.experiments, settings.seed)
        : settings.seed,
      runs,
      budget,
    };
    const experiment = { ...setUp(design, conditions), reading };
    this.cancel();

    let published = snapshot(experiment, 'running');
    this.workspaceStore.edit((workspace) => withExperiment(workspace, published));
    this.show(this.workspaceStore.shown.experiments.length - 1);
    this.set({ seconds: 0, isConclusionHidden: false });
    const began = performance.now();
    const publish = (status: Experiment['status']) => {
      const older = published;
      published = snapshot(experiment, status);
      this.set({ seconds: (performance.now() - began) / 1000 });
      this.workspaceStore.edit(
        (workspace) => ({
          ...workspace,
          experiments: workspace.experiments.map((each) => (each === older ? published : each)),
        }),
        id,
      );
    };

    const size = Math.min(workers ?? Infinity, this.pool.affordableWorkers(solved.data));
    const session = this.pool.openSession({ size });
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const finish = (status: Experiment['status']) => {
      if (session.isClosed) return;
      session.close();
      clearTimeout(redraw);
      publish(status);
    };
    const onTrial = () => {
      if (session.isClosed) return;
      redraw ??= setTimeout(
        () => {
          redraw = undefined;
          publish('running');
        },
        redrawDelay(performance.now() - began),
      );
    };
    this.stop = () => finish('cancelled');

    const runTrial = async (spec: RunSpec) =>
      (await this.pool.run('trial', { ...trialOf(loaded, spec), session })).trial;
    import('../experiments/conduct.ts')
      .then(({ conduct }) => conduct(experiment, runTrial, onTrial))
      .then(
        () => finish('done'),
        (error: unknown) => {
          if (!session.isClosed)
            this.messages.failWithRetry(error, () => this.start(design, { runs, budget, workers }));
          finish('failed');
        },
      );
  }

  cancel(): void {
    this.stop?.();
    this.stop = undefined;
  }

  /** The data that the last experiment ran on is no longer on show. */
  leave(): void {
    this.cancel();
    this.set({ seconds: undefined, isConclusionHidden: false });
  }
}

/** A workspace gets copies, since the experiment goes on changing. */
function snapshot(experiment: Experiment, status: Experiment['status']): Experiment {
  const copy = (groups: Experiment['trials']) => groups.map((trials) => [...trials]);
  const { trials, final } = experiment;
  return {
    ...experiment,
    status,
    trials: copy(trials),
    final: final && { ...final, trials: copy(final.trials) },
  };
}
