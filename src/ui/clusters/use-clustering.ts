import { sort } from 'd3';
import { type Ref, useMemo } from 'react';
import { nameFor } from '../../clustering/cluster-names.ts';
import { placeIn } from '../../data/side.ts';
import type { Report } from '../../clustering/clustering.ts';
import { isRival } from '../../methods/methods.ts';
import type { Dendrogram } from '../../problem/dendrogram.ts';
import type { Labels } from '../../problem/solution.ts';
import type { InputsOf, JobContext } from '../../state/jobs.ts';
import { type Loaded, problemFor } from '../../state/loader.ts';
import { iterationCount } from '../../state/run.ts';
import { useInspection, useRun, useSettings, useWorkspace } from '../app.ts';
import type { Snapshot } from '../charts/snapshot.ts';
import { useJob } from '../use-job.ts';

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

  const poolRank = typeof shown === 'number' ? shown : undefined;
  const labels = run && (saved ?? (poolRank ? rankedPool(run.result?.pool)[poolRank - 1] : run.best!).labels);
  const task = useJob(
    solveAndAssess,
    rival || run ? { problem: problemFor(loaded, settings), spec: { settings, rival }, labels } : undefined,
  );

  const answer = useMemo((): Omit<Clustering, 'names' | 'titles'> | undefined => {
    if (!task.answer) return undefined;
    const { original, preparation, data, sample } = loaded;
    const { outcome, assessment, solvedLabels } = task.answer;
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
      solvedLabels,
      criterion: outcome?.criterion,
      tree: outcome?.tree,
      iterations: outcome?.iterations ?? iterationCount(run!.history),
      wasInterrupted: isCancelled && iterationCount(run.history) < run.history.length,
      wasCutShort: isCancelled || settings.seconds !== 'none',
      order: assessment.clusters.flatMap(({ members }) =>
        members.toSorted((a, b) => assessment.silhouettes[b] - assessment.silhouettes[a]),
      ),
    };
  }, [task.answer, loaded, settings, poolRank, saved, rival, run]);

  const given = useWorkspace(({ clusterNames }) => clusterNames);
  const clustering = useMemo((): Clustering | undefined => {
    if (!answer) return undefined;
    const names = answer.assessment.clusters.map(
      ({ members }) => nameFor(rowsOf(answer, members), given)?.name ?? '',
    );
    return { ...answer, names, titles: names.map((name, cluster) => name || `Cluster ${cluster + 1}`) };
  }, [answer, given]);
  return { task, clustering };
}

/** Without labels, the rival is run first. */
async function solveAndAssess(
  { problem, spec, labels }: InputsOf<'solve'> & { labels?: Labels },
  { run }: JobContext,
) {
  const outcome = labels ? undefined : await run('solve', { problem, spec });
  const solvedLabels = labels ?? outcome!.best.labels;
  const { k, model } = spec.settings;
  return {
    outcome,
    solvedLabels,
    assessment: await run('assess', { problem, scope: { k, model }, labels: solvedLabels }),
  };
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
