import type { Design } from '../../experiments/experiment.ts';
import { app } from '../app.ts';

/** Starts an experiment, or says why it cannot be made. */
export function tryExperiment(design: () => Design): void {
  try {
    app.messages.warn(undefined);
    app.experiments.start(design());
  } catch (error) {
    app.messages.fail(error);
  }
}
