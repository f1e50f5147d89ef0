import { range } from 'd3';
import { useCallback } from 'react';
import type { Check } from '../../clustering/verdict/check.ts';
import { MOST_OBJECTS_FOR_K } from '../../clustering/verdict/choose-k.ts';
import type { DataSet } from '../../data/data-set.ts';
import { modelsOf } from '../../experiments/questions.ts';
import type { Trial } from '../../experiments/trial.ts';
import { RIVALS, type RunSpec } from '../../methods/methods.ts';
import { featuresOnly } from '../../problem/features.ts';
import type { Labels } from '../../problem/solution.ts';
import { isSameProblem } from '../../settings/problem.ts';
import type { Loaded } from '../../state/loader.ts';
import { withTrialPool } from '../../workers/trial-pool.ts';
import { analyse } from '../../workers/workers.ts';
import { type Job, useTask } from '../controls/use-task.ts';
import type { Clustering } from './use-clustering.ts';

/** Repeated runs start unasked only where they take a moment. */
function isQuick({ n, width }: DataSet, { settings, rival, iterations }: Clustering): boolean {
  return (
    n * n * iterations < 15e6 &&
    settings.k <= 12 &&
    settings.seconds === 'none' &&
    (!rival || n * width < 5000)
  );
}

function runAll(data: DataSet, specs: RunSpec[], ...[signal, onProgress]: Parameters<Job<unknown>>) {
  let done = 0;
  const count = () => onProgress(++done / specs.length);
  return withTrialPool(data, signal, (pool) =>
    Promise.all(specs.map((spec) => pool.run(spec).finally(count))),
  );
}

/** The verdict's work is bounded in objects, but not in features or clusters. */
const MOST_UNASKED = { work: 4e9, k: 40 };

export function useCheck({ solved: { data } }: Loaded, { settings, rival, solvedLabels }: Clustering) {
  const job = useCallback<Job<Check>>(
    (...control) =>
      analyse((api) => api.check(featuresOnly(data), { settings, rival }, solvedLabels), ...control),
    [data, settings, rival, solvedLabels],
  );
  const work = Math.min(data.n, MOST_OBJECTS_FOR_K) ** 2 * (data.isMatrix ? 1 : data.width);
  return useTask(job, work <= MOST_UNASKED.work && settings.k <= MOST_UNASKED.k);
}

export interface OtherWay extends RunSpec {
  name: string;
  labels: Labels;
}

/** The other models, and Ward's linkage, at the same k. */
export function useOtherWays({ solved: { data } }: Loaded, { settings, rival }: Clustering, isSeen: boolean) {
  const job = useCallback<Job<OtherWay[]>>(
    async (...control) => {
      const ways = [
        ...modelsOf(settings).filter((way) => rival || !isSameProblem(way.settings, settings)),
        ...(rival === 'ward'
          ? []
          : [{ name: RIVALS.ward.name, rival: 'ward' as const, settings: { ...settings, paths: false } }]),
      ];
      const runs = await runAll(data, ways, ...control);
      return ways.map((way, at) => ({ ...way, labels: runs[at].labels }));
    },
    [data, settings, rival],
  );
  return useTask(job, isSeen && data.n <= 1200 && settings.k <= 20 && settings.seconds === 'none');
}

export type SweptK = Trial & { k: number };

/** One run at each k. It is kept while only k changes, so that a k can be adopted from it. */
export function useSweepOfK({ solved }: Loaded, clustering: Clustering, most: number, isSeen: boolean) {
  const { rival } = clustering;
  const others = JSON.stringify({ ...clustering.settings, k: 0, target: 'none' });
  const job = useCallback<Job<SweptK[]>>(
    async (...control) => {
      const ks = range(2, most + 1);
      const specs = ks.map((k) => ({
        rival,
        settings: { ...(JSON.parse(others) as RunSpec['settings']), k },
      }));
      return (await runAll(solved.data, specs, ...control)).map(({ trial }, at) => ({
        ...trial,
        k: ks[at],
      }));
    },
    [solved, others, rival, most],
  );
  return useTask(job, isSeen && isQuick(solved.data, clustering));
}
