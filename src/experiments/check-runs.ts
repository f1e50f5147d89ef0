import type { DataSet } from '../data/data-set.ts';
import { checkMethod } from '../methods/methods.ts';
import { checkMetric } from '../problem/metrics.ts';
import { Problem } from '../problem/problem.ts';
import { checkSettings } from '../settings/search.ts';
import { InputError } from '../text/input-error.ts';
import { type Experiment, specOfRun } from './experiment.ts';

/** Throws an InputError if some run could not be made on the data set in this place. */
export function checkRuns(experiment: Experiment, place: number, solved: DataSet): void {
  for (const configuration of experiment.configurations.keys()) {
    const { settings, rival } = specOfRun(experiment, configuration, 0, place);
    checkSettings(settings, solved.n);
    checkMetric(solved, settings.metric);
    checkMethod(rival ?? 'grasp', new Problem(solved, settings), settings);
  }
}

/** Among several data sets, a fault must say whose it is. */
export async function blaming<Result>(
  name: string | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const isNamed = name && error instanceof Error && error.name === 'InputError';
    throw isNamed && !error.message.includes(name) ? new InputError(`${name}: ${error.message}`) : error;
  }
}
