import { max } from 'd3';
import type { RunSpec } from '../../methods/methods.ts';
import type { Features } from '../../problem/features.ts';
import { Problem } from '../../problem/problem.ts';
import { atMost, quickRun, silhouetteIn } from './quick-run.ts';

export const MOST_OBJECTS_FOR_K = 1000;
const MOST_K = 40;
/** The search goes on so far past the best k. The silhouette can dip between a coarse grouping and a fine one. */
const LOOK_AHEAD = 8;
/** The silhouette of noise creeps up with k, so each further cluster must add this much. */
const PRICE_OF_A_CLUSTER = 0.002;

export interface ChoiceOfK {
  k: number;
  /** The mean silhouette at each k that was tried. */
  silhouettes: Map<number, number>;
}

/** The best k by mean silhouette. A k to compare it with is tried in any case. It yields after each k. */
export function* chooseK(features: Features, spec: RunSpec, compared?: number): Generator<number, ChoiceOfK> {
  const problem = new Problem(atMost(features, MOST_OBJECTS_FOR_K), spec.settings);
  // Paths show rings and chains, but flatten the silhouette of round groups in many features. The better view counts.
  const views = [...new Set([problem, problem.under({ ...spec.settings, paths: false })])];
  const { n } = problem.features;
  const silhouetteAt = (k: number) => {
    const labels = quickRun(problem, spec, k);
    return max(views, (view) => silhouetteIn(view, labels, k))!;
  };
  // With under three objects a cluster, pairs of neighbours would pass for groups.
  const most = Math.min(MOST_K, Math.max(2, Math.floor(n / 3)), n);
  const silhouettes = new Map<number, number>();
  let best = Math.min(2, n);
  for (let k = best; k <= Math.min(most, best + LOOK_AHEAD); k++) {
    silhouettes.set(k, silhouetteAt(k));
    if (silhouettes.get(k)! - silhouettes.get(best)! > PRICE_OF_A_CLUSTER * (k - best)) best = k;
    yield k / (k + LOOK_AHEAD / 2);
  }
  if (compared && !silhouettes.has(compared))
    silhouettes.set(compared, compared > 1 ? silhouetteAt(Math.min(compared, n)) : 0);
  return { k: best, silhouettes };
}
