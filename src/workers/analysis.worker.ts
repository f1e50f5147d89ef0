import { expose } from 'comlink';
import { assess, type Solved } from '../analysis/assessment.ts';
import { scalingProjection } from '../analysis/projection.ts';
import type { Metric, Settings } from '../settings/search.ts';
import { computeMatrix } from '../problem/dissimilarity.ts';
import { proveOptimum } from '../methods/exact/branch-and-bound.ts';
import { integerModel } from '../methods/exact/integer-model.ts';
import type { Features } from '../problem/features.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import type { Solution } from '../problem/solution.ts';
import { reportProgress } from './report-progress.ts';

const api = {
  assess: (features: Features, solved: Solved) => runToEnd(assess(features, solved), reportProgress),
  scale: scalingProjection,
  async umap(features: Features, metric: Metric, seed: number) {
    const { umapProjection } = await import('../analysis/umap.ts');
    return runToEnd(umapProjection(features, metric, seed), reportProgress);
  },
  prove: (features: Features, { metric, k }: Settings, known: Solution, seconds: number) =>
    proveOptimum(computeMatrix(features, metric), k, known, seconds),
  model: (features: Features, { metric, k }: Settings) => integerModel(computeMatrix(features, metric), k),
};

export type AnalysisApi = typeof api;

expose(api);
