import type { Labels } from '../../problem/solution.ts';
import { usePlayback, useProblem, useSettings } from '../app.ts';
import { useJob } from '../use-job.ts';

/** An object's cost in each cluster that has members, once the worker has summed them. */
export function useCosts(labels: Labels | undefined, object: number): number[] | undefined {
  const isCurrent = usePlayback(({ wanted }) => !wanted);
  const problem = useProblem();
  const { k, model } = useSettings();
  return useJob('costs', labels && isCurrent ? { problem, scope: { k, model }, labels, object } : undefined)
    .answer;
}
