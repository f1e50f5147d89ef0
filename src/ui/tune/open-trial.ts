import { sort } from 'd3';
import type { Experiment } from '../../experiments/experiment.ts';
import type { Trial } from '../../experiments/trial.ts';
import { previewRun } from '../../state/previewing.ts';
import { app } from '../app.ts';

export function openTrial(experiment: Experiment, configuration: number, trial: Trial): void {
  previewRun(app, experiment, configuration, trial.standIn ?? trial).catch((error: unknown) =>
    app.messages.fail(error),
  );
}

/** Opens a configuration's run by its objective: 0 is the best, ½ the median and 1 the worst. */
export function openRanked(experiment: Experiment, configuration: number, rank: number): void {
  const trials = sort(experiment.trials[configuration], (trial) => (trial.standIn ?? trial).objective);
  if (trials.length > 0) openTrial(experiment, configuration, trials[Math.floor(rank * (trials.length - 1))]);
}
