// What the panels ask of the workers. The report asks in the same words, and so shares their jobs.
import type { Clustering } from '../../clustering/clustering.ts';
import { MOST_OBJECTS_FOR_K } from '../../clustering/verdict/choose-k.ts';
import type { InputsOf } from '../../state/jobs.ts';
import { type Loaded, problemFor } from '../../state/loader.ts';

/** The verdict's work is bounded in objects, but not in features or clusters. */
const MOST_UNASKED = { work: 4e9, k: 40 };

export function isCheckQuick({ solved: { data } }: Loaded, { settings }: Clustering): boolean {
  const work = Math.min(data.n, MOST_OBJECTS_FOR_K) ** 2 * (data.isMatrix ? 1 : data.width);
  return work <= MOST_UNASKED.work && settings.k <= MOST_UNASKED.k;
}

export function checkInputs(
  loaded: Loaded,
  { settings, rival, solvedLabels }: Clustering,
): InputsOf<'check'> {
  return { problem: problemFor(loaded, settings), spec: { settings, rival }, labels: solvedLabels };
}

/** A hierarchical rival brings its own tree of the objects. */
export function treesInputs(
  { data, settings, assessment, tree }: Clustering,
  rows: number[],
): InputsOf<'trees'> {
  const clusters = tree ? undefined : { labels: assessment.labels, k: assessment.clusters.length };
  return { features: data, metric: settings.metric, clusters, shown: rows };
}

export function umapInputs({ data, settings: { metric, seed } }: Clustering): InputsOf<'umap'> {
  return { features: data, metric, seed };
}

export function scalingInputs({
  data,
  settings: { metric, paths },
  preparation,
}: Clustering): InputsOf<'scaling'> {
  return { features: data, dissimilarity: { metric, paths }, sampleSize: preparation.sampleSize };
}
