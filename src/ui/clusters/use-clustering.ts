import { sort } from 'd3';
import { type Ref, useCallback, useMemo } from 'react';
import { nameFor } from '../../clustering/cluster-names.ts';
import type { DataSet } from '../../data/data-set.ts';
import { placeIn } from '../../data/side.ts';
import type { Report } from '../../clustering/clustering.ts';
import { isRival, type RunSpec } from '../../methods/methods.ts';
import type { Linkage } from '../../methods/rivals/agglomerate.ts';
import { LINKAGES } from '../../methods/rivals/linkages.ts';
import type { Dendrogram } from '../../problem/dendrogram.ts';
import { featuresOnly } from '../../problem/features.ts';
import type { Loaded } from '../../state/loader.ts';
import { iterationCount } from '../../state/run.ts';
import { withTrialPool } from '../../workers/trial-pool.ts';
import { analyse } from '../../workers/workers.ts';
import { app, useInspection, useRun, useSettings, useWorkspace } from '../app.ts';
import type { Snapshot } from '../charts/snapshot.ts';
import { type Job, useTask } from '../controls/use-task.ts';

/** What the panels share. */
export interface Clustering extends Report {
  /** The labels of the objects that were solved. */
  solvedLabels: Int32Array;
  /** A rival's own criterion. */
  criterion?: number;
  /** A hierarchical rival's tree of the solved objects. */
  tree?: Dendrogram;
  /** All objects, by cluster and then by falling silhouette. */
  order: number[];
  /** "Cluster 2", or the name that the user gave it. */
  titles: string[];
}

/** Assesses the solution that the user chose, once the run has ended. */
export function useClustering(loaded: Loaded) {
  const settings = useSettings();
  const shown = useInspection((inspection) => inspection.shown);
  const saved = useInspection((inspection) => (inspection.shown === 'saved' ? inspection.saved : undefined));
  const ended = useRun((run) => (run.status !== 'running' && run.best ? run : undefined));
  const rival = typeof shown === 'string' && isRival(shown) ? shown : undefined;
  const run = rival ? undefined : ended;

  const job = useCallback<Job<Omit<Clustering, 'names' | 'titles'>>>(
    async (signal, onProgress) => {
      const { original, preparation, data, sample, solved } = loaded;
      const outcome = rival && (await runRival(solved.data, { settings, rival }, signal));
      const poolRank = typeof shown === 'number' ? shown : undefined;
      const { labels } =
        outcome ??
        (saved && { labels: saved }) ??
        (poolRank ? rankedPool(run!.result?.pool)[poolRank - 1] : run!.best!);
      const assessment = await (sample
        ? analyse(
            (api) => api.assess(featuresOnly(data), settings, preparation.sampleSize, labels),
            signal,
            onProgress,
          )
        : app.run.ask((session) => session.assess(labels)));
      const isCancelled = run?.status === 'cancelled';
      return {
        original,
        preparation,
        data,
        sample,
        rival,
        poolRank,
        assessment,
        settings: isCancelled ? { ...settings, postOptimize: false } : settings,
        isSaved: saved !== undefined,
        solvedLabels: labels,
        criterion: outcome?.criterion,
        tree: outcome?.tree,
        iterations: outcome?.iterations ?? iterationCount(run!.history),
        wasInterrupted: isCancelled && iterationCount(run.history) < run.history.length,
        wasCutShort: isCancelled || settings.seconds !== 'none',
        order: assessment.clusters.flatMap(({ members }) =>
          members.toSorted((a, b) => assessment.silhouettes[b] - assessment.silhouettes[a]),
        ),
      };
    },
    [loaded, settings, shown, saved, rival, run],
  );
  const task = useTask(rival || run ? job : undefined);

  const given = useWorkspace(({ clusterNames }) => clusterNames);
  const { answer } = task;
  const clustering = useMemo((): Clustering | undefined => {
    if (!answer) return undefined;
    const names = answer.assessment.clusters.map(
      ({ members }) => nameFor(rowsOf(answer, members), given)?.name ?? '',
    );
    return { ...answer, names, titles: names.map((name, cluster) => name || `Cluster ${cluster + 1}`) };
  }, [answer, given]);
  return { task, clustering };
}

async function runRival(data: DataSet, { settings, rival }: Required<RunSpec>, signal: AbortSignal) {
  if (rival in LINKAGES) {
    const { best, ...rest } = await app.run.ask((session) => session.link(rival as Linkage, settings));
    return { ...rest, labels: best.labels };
  }
  const { trial, labels } = await withTrialPool(data, signal, (pool) => pool.run({ settings, rival }));
  return { labels, criterion: trial.criterion, iterations: trial.iterations, tree: undefined };
}

export function rankedPool<Member extends { objective: number }>(pool: readonly Member[] = []): Member[] {
  return sort(pool, ({ objective }) => objective);
}

export function rowsOf({ data }: Pick<Report, 'data'>, objects: number[]): number[] {
  return objects.map((object) => placeIn(data.rows, object));
}

/** What a panel with a picture gets. The report takes that picture through `handle`. */
export interface PanelProps {
  clustering: Clustering;
  className?: string;
  handle?: Ref<() => Snapshot>;
}
