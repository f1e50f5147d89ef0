import { sort } from 'd3';
import { specOfTrial, type Experiment } from '../../experiments/experiment.ts';
import type { Trial } from '../../experiments/trial.ts';
import { app } from '../app.ts';

/** Shows that very run: in Explore, or a rival's, which has no steps to show, in Clusters. */
export function openTrial(experiment: Experiment, configuration: number, trial: Trial): void {
  if (experiment.reading !== app.workspaceStore.loaded.reading)
    return app.messages.warn(
      'This run was made on an earlier reading of the data, and cannot be replayed on this one.',
    );
  const { settings, rival } = specOfTrial(experiment, configuration, trial);
  void app.experiments.adopt(settings, experiment.preparation).then((isShown) => {
    if (!isShown) return;
    app.inspection.set({ shown: rival ?? 'best' });
    app.playback.goToRound(0);
    app.viewer.show(rival ? 'clusters' : 'explore');
  });
}

/** Opens a configuration's run by its objective: 0 is the best, ½ the median and 1 the worst. */
export function openRanked(experiment: Experiment, configuration: number, rank: number): void {
  const trials = sort(experiment.trials[configuration], ({ objective }) => objective);
  if (trials.length > 0) openTrial(experiment, configuration, trials[Math.floor(rank * (trials.length - 1))]);
}
