import { range } from 'd3';
import { useCallback } from 'react';
import { stabilityOf } from '../../analysis/stability.ts';
import type { DataSet } from '../../data/data-set.ts';
import type { Recipe, Trial } from '../../experiments/trial.ts';
import { seedAfter } from '../../settings/search.ts';
import type { Loaded } from '../../state/loader.ts';
import { withTrialPool } from '../../workers/trial-pool.ts';
import { useTask, type Job } from '../controls/use-task.ts';
import type { Clustering } from './use-clustering.ts';

export const STABILITY_RUNS = 20;

/** Repeated runs start unasked only where they take a moment. */
function isQuick({ n, width }: DataSet, { settings, rival, iterations }: Clustering): boolean {
  return (
    n * n * iterations < 15e6 &&
    settings.k <= 12 &&
    settings.seconds === 'none' &&
    (!rival || n * width < 5000)
  );
}

function runAll(data: DataSet, recipes: Recipe[], ...[signal, onProgress]: Parameters<Job<unknown>>) {
  let done = 0;
  const count = () => onProgress(++done / recipes.length);
  return withTrialPool(data, signal, (pool) =>
    Promise.all(recipes.map((recipe) => pool.run(recipe).finally(count))),
  );
}

export function useStability({ solved, data, sample }: Loaded, clustering: Clustering) {
  const { settings, rival, solvedLabels } = clustering;
  const job = useCallback<Job<Float64Array>>(
    async (...control) => {
      const recipes = range(STABILITY_RUNS).map((run) => ({
        rival,
        settings: { ...settings, seed: seedAfter(settings.seed, run + 1) },
      }));
      const others = (await runAll(solved.data, recipes, ...control)).map(({ labels }) => labels);
      const shares = new Float64Array(data.n).fill(NaN);
      stabilityOf(solvedLabels, others, settings.k).forEach(
        (share, place) => (shares[sample?.[place] ?? place] = share),
      );
      return shares;
    },
    [solved, data, sample, settings, rival, solvedLabels],
  );
  return useTask(job, isQuick(solved.data, clustering));
}

export type SweptK = Trial & { k: number };

/** One run at each k. It is kept while only k changes, so that a k can be adopted from it. */
export function useSweepOfK({ solved }: Loaded, clustering: Clustering, most: number) {
  const { rival } = clustering;
  const others = JSON.stringify({ ...clustering.settings, k: 0, target: 'none' });
  const job = useCallback<Job<SweptK[]>>(
    async (...control) => {
      const ks = range(2, most + 1);
      const recipes = ks.map((k) => ({
        rival,
        settings: { ...(JSON.parse(others) as Recipe['settings']), k },
      }));
      return (await runAll(solved.data, recipes, ...control)).map(({ trial }, at) => ({
        ...trial,
        k: ks[at],
      }));
    },
    [solved, others, rival, most],
  );
  return useTask(job, isQuick(solved.data, clustering));
}
