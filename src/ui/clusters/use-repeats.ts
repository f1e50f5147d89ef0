import { range } from 'd3';
import type { Clustering } from '../../clustering/clustering.ts';
import type { DataSet } from '../../data/data-set.ts';
import { modelsOf } from '../../experiments/questions.ts';
import type { Trial } from '../../experiments/trial.ts';
import { RIVALS, type RunSpec } from '../../methods/methods.ts';
import type { Labels } from '../../problem/solution.ts';
import { isSameProblem } from '../../settings/problem.ts';
import type { Loaded } from '../../state/loader.ts';
import { runTrials, trialOf } from '../../state/trials.ts';
import { useJob } from '../use-job.ts';
import { checkInputs, isCheckQuick } from './panel-jobs.ts';

/** Repeated runs start unasked only where they take a moment. */
function isQuick({ n, width }: DataSet, { settings, rival, iterations }: Clustering): boolean {
  return (
    n * n * iterations < 15e6 &&
    settings.k <= 12 &&
    settings.seconds === 'none' &&
    (!rival || n * width < 5000)
  );
}

export function useCheck(loaded: Loaded, clustering: Clustering) {
  return useJob('check', checkInputs(loaded, clustering), {
    startsByItself: isCheckQuick(loaded, clustering),
  });
}

export interface OtherWay extends RunSpec {
  name: string;
  labels: Labels;
}

/** The other models, and Ward's linkage, at the same k. */
export function useOtherWays(loaded: Loaded, { settings, rival }: Clustering, isSeen: boolean) {
  const ways = [
    ...modelsOf(settings).filter((way) => rival || !isSameProblem(way.settings, settings)),
    ...(rival === 'ward'
      ? []
      : [{ name: RIVALS.ward.name, rival: 'ward' as const, settings: { ...settings, paths: false } }]),
  ];
  const startsByItself =
    isSeen && loaded.solved.data.n <= 1200 && settings.k <= 20 && settings.seconds === 'none';
  const job = useJob(runTrials, { trials: ways.map((way) => trialOf(loaded, way)) }, { startsByItself });
  return { ...job, answer: job.answer?.map(({ labels }, at): OtherWay => ({ ...ways[at], labels })) };
}

export type SweptK = Trial & { k: number };

/** One run at each k. It is kept while only k changes, so that a k can be adopted from it. */
export function useSweepOfK(loaded: Loaded, clustering: Clustering, most: number, isSeen: boolean) {
  const { settings, rival } = clustering;
  const ks = range(2, most + 1);
  const trials = ks.map((k) => trialOf(loaded, { rival, settings: { ...settings, k, target: 'none' } }));
  const job = useJob(
    runTrials,
    { trials },
    { startsByItself: isSeen && isQuick(loaded.solved.data, clustering) },
  );
  return { ...job, answer: job.answer?.map(({ trial }, at): SweptK => ({ ...trial, k: ks[at] })) };
}
