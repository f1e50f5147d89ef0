import { create } from 'zustand';
import { conduct } from '../experiments/conduct.ts';
import {
  DEFAULT_BUDGET,
  DEFAULT_RUNS,
  setUp,
  type Budget,
  type Design,
  type Experiment,
} from '../experiments/experiment.ts';
import type { Recipe } from '../experiments/trial.ts';
import type { Preparation } from '../settings/preparation.ts';
import { withTrialPool } from '../workers/trial-pool.ts';
import { useInspection } from './inspection.ts';
import { load } from './loading.ts';
import { showError } from './message.ts';
import { keepPerData } from './per-data.ts';
import { goToRound } from './playback.ts';
import { showView } from './view.ts';
import { changeSettings, isPreparedAs, useWork } from './work.ts';

/** How the next experiment is run. */
export const useEffort = create<{ runs: number; budget: Budget; workers?: number }>(() => ({
  runs: DEFAULT_RUNS,
  budget: DEFAULT_BUDGET,
}));

interface Experiments {
  experiments: Experiment[];
  /** The place of the one on show. */
  open?: number;
  /** How long the last one has taken so far. */
  seconds?: number;
}

export const useExperiments = create<Experiments>(() => ({ experiments: [] }));

/** Redrawing takes a core’s time from the workers, so it grows rarer as the picture settles. */
const redrawDelay = (elapsed: number) => Math.min(2000, 300 + elapsed);
const MOST_KEPT = 30;

let stopRunning: (() => void) | undefined;

export function cancelExperiment(): void {
  stopRunning?.();
}

useWork.subscribe((work, before) => work.loaded !== before.loaded && cancelExperiment());
export const experimentsPerData = keepPerData(useExperiments);

/** Throws an InputError, and changes nothing, if the design is impossible. */
export function startExperiment(design: Design, effort = useEffort.getState()): void {
  const { loaded, settings } = useWork.getState();
  const { preparation, solved } = loaded!;
  const experiment = setUp(design, {
    preparation,
    sampled: loaded!.sample?.length,
    n: solved.data.n,
    firstSeed: settings.seed,
    runs: effort.runs,
    budget: effort.budget,
  });
  cancelExperiment();

  const earlier = useExperiments.getState().experiments.slice(1 - MOST_KEPT);
  const began = performance.now();
  // The store gets copies, since the experiment goes on changing.
  const publish = (status: Experiment['status']) => {
    const copy = (groups: Experiment['trials']) => groups.map((trials) => [...trials]);
    const final = experiment.final && { ...experiment.final, trials: copy(experiment.final.trials) };
    const experiments = [...earlier, { ...experiment, trials: copy(experiment.trials), final, status }];
    useExperiments.setState({ experiments, seconds: (performance.now() - began) / 1000 });
  };
  const running = new AbortController();
  let redraw: number | undefined;
  const finish = (status: Experiment['status']) => {
    if (running.signal.aborted) return;
    running.abort();
    clearTimeout(redraw);
    publish(status);
  };
  const onTrial = () => {
    if (running.signal.aborted) return;
    redraw ??= window.setTimeout(
      () => {
        redraw = undefined;
        publish('running');
      },
      redrawDelay(performance.now() - began),
    );
  };
  stopRunning = () => finish('cancelled');

  publish('running');
  useExperiments.setState({ open: earlier.length });
  withTrialPool(
    solved.data,
    running.signal,
    (pool) => conduct(experiment, async (recipe) => (await pool.run(recipe)).trial, onTrial),
    effort.workers,
  ).then(
    () => finish('done'),
    (error: unknown) => {
      if (!running.signal.aborted) showError(error);
      finish('failed');
    },
  );
}

/** Makes some settings the user's own, with the preparation that they were tried on. */
export async function adopt(settings: Recipe['settings'], preparation: Preparation): Promise<void> {
  const loaded = useWork.getState().loaded!;
  if (isPreparedAs(loaded, preparation)) changeSettings(settings);
  else
    await load({ source: loaded.source, original: loaded.original, preparation, settings: () => settings });
}

/** Shows that very run: in Explore, or a rival's, which has no steps to show, in Clusters. */
export async function openRun({ settings, rival }: Recipe, preparation: Preparation): Promise<void> {
  await adopt(settings, preparation);
  useInspection.setState({ shown: rival ?? 'best' });
  goToRound(0);
  showView(rival ? 'clusters' : 'explore');
}
