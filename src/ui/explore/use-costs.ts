import { useCallback } from 'react';
import type { Labels } from '../../problem/solution.ts';
import { app, usePlayback } from '../app.ts';
import { useTask } from '../controls/use-task.ts';

/** An object's cost in each cluster that has members, once the worker has summed them. */
export function useCosts(labels: Labels | undefined, object: number): number[] | undefined {
  const isCurrent = usePlayback(({ wanted }) => !wanted);
  const ask = useCallback(() => app.run.ask((session) => session.costs(labels!, object)), [labels, object]);
  return useTask(labels && isCurrent ? ask : undefined).answer;
}
