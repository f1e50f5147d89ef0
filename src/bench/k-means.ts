import { mean, range, sum } from 'd3';
import { kmeans } from 'ml-kmeans';
import { generateShape } from '../data/shapes.ts';
import { solve } from '../methods/grasp/search.ts';
import { rowOf } from '../problem/features.ts';
import { Problem } from '../problem/problem.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/search.ts';
import { report } from './report.ts';
import { clouds } from './tables.ts';

/** One default run of k-groups, beside as many starts of ml-kmeans (k-means++) as fit in the same time. */
export function benchKMeans(): void {
  for (const [name, features, k] of [
    ['500 scattered points', generateShape('scattered', 500, ''), 10],
    ['500 scattered points', generateShape('scattered', 500, ''), 40],
    ['2,000 objects in 10 features', clouds(2000, 10), 25],
  ] as const) {
    const rows = range(features.n).map((i) => [...rowOf(features, i)]);
    const gaps = range(1, 6).map((seed) => {
      const began = performance.now();
      const settings: Settings = { ...DEFAULT_SETTINGS, model: 'k-groups', metric: 'sqeuclidean', k, seed };
      const ours = solve(new Problem(features, settings).matrix, settings).best.objective;
      const deadline = 2 * performance.now() - began;
      let theirs = Infinity;
      for (let start = 1; start === 1 || performance.now() < deadline; start++) {
        const { clusters, centroids } = kmeans(rows, k, { seed: 100_000 * seed + start });
        theirs = Math.min(
          theirs,
          sum(rows, (row, i) => sum(row, (value, f) => (value - centroids[clusters[i]][f]) ** 2)),
        );
      }
      return 100 * (theirs / ours - 1);
    });
    report(`${name}, k = ${k}: ml-kmeans above us at equal time`, mean(gaps)!, '%');
  }
}
