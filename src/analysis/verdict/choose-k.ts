import type { Recipe } from '../../experiments/trial.ts';
import type { Features } from '../../problem/features.ts';
import { Problem } from '../../problem/problem.ts';
import { atMost, quickSilhouette } from './quick-run.ts';

export const MOST_OBJECTS_FOR_K = 1000;
const MOST_K = 40;
/** The search goes on so far past the best k. The silhouette can dip between a coarse grouping and a fine one. */
const LOOK_AHEAD = 8;
/** The silhouette of noise creeps up with k, so each further cluster must add this much. */
const PRICE_OF_A_CLUSTER = 0.005;

export interface ChoiceOfK {
  k: number;
  /** The mean silhouette at each k that was tried. */
  silhouettes: Map<number, number>;
}

/** The best k by mean silhouette. It yields after each k. */
export function* chooseK(features: Features, recipe: Recipe): Generator<number, ChoiceOfK> {
  const problem = new Problem(atMost(features, MOST_OBJECTS_FOR_K), recipe.settings);
  const { n } = problem.features;
  // With under three objects a cluster, pairs of neighbours would pass for groups.
  const most = Math.min(MOST_K, Math.max(2, Math.floor(n / 3)), n);
  const silhouettes = new Map<number, number>();
  let best = Math.min(2, n);
  for (let k = best; k <= Math.min(most, best + LOOK_AHEAD); k++) {
    silhouettes.set(k, quickSilhouette(problem, recipe, k));
    if (silhouettes.get(k)! - silhouettes.get(best)! > PRICE_OF_A_CLUSTER * (k - best)) best = k;
    yield k / (k + LOOK_AHEAD / 2);
  }
  return { k: best, silhouettes };
}
