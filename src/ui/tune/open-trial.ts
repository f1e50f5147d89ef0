import { sort } from 'd3';
import type { Experiment } from '../../experiments/experiment.ts';
import type { Trial } from '../../experiments/trial.ts';
import { previewRun } from '../../state/previewing.ts';
import { app } from '../app.ts';

export function openTrial(experiment: Experiment, configuration: number, trial: Trial): void {
  void previewRun(app, experiment, configuration, trial);
}

/** Opens a configuration's run by its objective: 0 is the best, ½ the median and 1 the worst. */
export function openRanked(experiment: Experiment, configuration: number, rank: number): void {
  const trials = sort(experiment.trials[configuration], ({ objective }) => objective);
  if (trials.length > 0) openTrial(experiment, configuration, trials[Math.floor(rank * (trials.length - 1))]);
}
