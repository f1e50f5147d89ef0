import type { Clustering } from '../../clustering/clustering.ts';
import { modelsOf } from '../../experiments/questions.ts';
import { RIVALS, type RunSpec } from '../../methods/methods.ts';
import type { Labels } from '../../problem/solution.ts';
import { isSameProblem } from '../../settings/problem.ts';
import type { Loaded } from '../../state/loader.ts';
import { runTrials, trialOf } from '../../state/trials.ts';
import { useJob } from '../use-job.ts';

export interface OtherWay extends RunSpec {
  name: string;
  labels: Labels;
}

/** The other models, and Ward's linkage, at the same k. */
export function useOtherWays(loaded: Loaded, { settings, rival }: Clustering) {
  const ways = [
    ...modelsOf(settings).filter((way) => rival || !isSameProblem(way.settings, settings)),
    ...(rival === 'ward'
      ? []
      : [{ name: RIVALS.ward.name, rival: 'ward' as const, settings: { ...settings, paths: false } }]),
  ];
  const startsByItself = loaded.solved.data.n <= 1200 && settings.k <= 20 && settings.seconds === 'none';
  const job = useJob(runTrials, { trials: ways.map((way) => trialOf(loaded, way)) }, { startsByItself });
  return { ...job, answer: job.answer?.map(({ labels }, at): OtherWay => ({ ...ways[at], labels })) };
}
