import type { RunSpec } from '../methods/methods.ts';
import { differingKeys } from '../settings/differences.ts';
import type { Settings } from '../settings/search.ts';
import type { Experiment } from './experiment.ts';

/** Whether a configuration runs as these settings do, but for the seed. */
export function isInUse({ settings, rival }: RunSpec, current: Settings): boolean {
  return !rival && differingKeys([settings, current]).length === 0;
}

/** The configuration that the user was running when the experiment began, if it took part. */
export function yoursIn({ kind, configurations, settings }: Experiment): number | undefined {
  if (kind !== 'sweep' && kind !== 'comparison') return 0;
  const place = configurations.findIndex((each) => settings && isInUse(each, settings));
  return place < 0 ? undefined : place;
}

/** Whether what the experiment knows as the user's settings no longer is. */
export function isOutdated(experiment: Experiment, current: Settings): boolean {
  const yours = yoursIn(experiment);
  return yours !== undefined && !isInUse(experiment.configurations[yours], current);
}
