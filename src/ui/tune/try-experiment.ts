import type { Design } from '../../experiments/experiment.ts';
import { startExperiment } from '../../state/experiments.ts';
import { showError, showMessage } from '../../state/message.ts';

/** Starts an experiment, or says why it cannot be made. */
export function tryExperiment(design: () => Design): void {
  try {
    showMessage(undefined);
    startExperiment(design());
  } catch (error) {
    showError(error);
  }
}
