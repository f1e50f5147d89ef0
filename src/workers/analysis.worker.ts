import { expose } from 'comlink';
import { assess } from '../analysis/assessment.ts';
import { scalingProjection } from '../analysis/flatten.ts';
import { treeOfFeatures, treesOfClusters } from '../analysis/heat-order.ts';
import { check } from '../clustering/verdict/check.ts';
import { chooseK } from '../clustering/verdict/choose-k.ts';
import type { DataSet } from '../data/data-set.ts';
import { prepare, withAllFeatures } from '../data/prepare.ts';
import { suggestStart } from '../clustering/suggest.ts';
import type { RunSpec } from '../methods/methods.ts';
import { rankingRows } from '../export/tables.ts';
import { proveOptimum } from '../methods/exact/branch-and-bound.ts';
import { integerModel } from '../methods/exact/integer-model.ts';
import { columnOf, type Features } from '../problem/features.ts';
import { Problem, type SampleSize } from '../problem/problem.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import type { Labels, Solution } from '../problem/solution.ts';
import type { Preparation } from '../data/preparation.ts';
import type { Dissimilarity } from '../settings/problem.ts';
import type { Metric, Settings } from '../settings/search.ts';
import { reportProgress } from './report-progress.ts';

const api = {
  assess: (features: Features, settings: Settings, sampleSize: SampleSize, labels: Labels) =>
    runToEnd(assess(new Problem(features, settings, sampleSize), settings, labels), reportProgress),
  scale: (features: Features, dissimilarity: Dissimilarity, sampleSize: SampleSize) =>
    scalingProjection(new Problem(features, dissimilarity, sampleSize)),
  async umap(features: Features, metric: Metric, seed: number) {
    const { umapProjection } = await import('../analysis/umap.ts');
    return runToEnd(umapProjection(features, metric, seed), reportProgress);
  },
  check: (features: Features, spec: RunSpec, labels: Labels) =>
    runToEnd(check(features, spec, labels), reportProgress),
  suggestStart,
  chooseK: (original: DataSet, preparation: Preparation, settings: Settings) =>
    runToEnd(chooseK(prepare(original, preparation), { settings }), reportProgress).k,
  trees: (features: Features, metric: Metric, clusters: number[][], shown: number[]) => ({
    objects: treesOfClusters(features, metric, clusters),
    features: treeOfFeatures(features, shown),
  }),
  column: (original: DataSet, preparation: Preparation, feature: number) =>
    columnOf(withAllFeatures(original, preparation), feature),
  ranking: (original: DataSet, preparation: Preparation, labels: Labels, titles: string[]) =>
    rankingRows(withAllFeatures(original, preparation), labels, titles),
  prove: (features: Features, settings: Settings, known: Solution, seconds: number) =>
    proveOptimum(new Problem(features, settings).matrix, settings.k, known, seconds),
  model: (features: Features, settings: Settings) =>
    integerModel(new Problem(features, settings).matrix, settings.k),
};

export type AnalysisApi = typeof api;

expose(api);
