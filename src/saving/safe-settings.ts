import { problemOf } from '../settings/problem.ts';
import { DEFAULT_SETTINGS, regroupingStall, type Settings } from '../settings/search.ts';
import { formatCount } from '../text/format.ts';

/** About a minute on a laptop, in look-ups of the matrix. */
const MOST_WORK = 3e10;
const SAFE_K = 30;

/** Settings from someone else, or safe ones and the reason if they are impossible or would run for very long. */
export function makeSafe(settings: Settings, n: number): { settings: Settings; fault?: string } {
  const { k, seed, rho, poolSize, method } = settings;
  const fault =
    k > n
      ? `asks for ${formatCount(k)} clusters of ${formatCount(n)} objects`
      : rho > poolSize && method !== 'grasp'
        ? 'has a ρ larger than its pool'
        : estimateWork(settings, n) > MOST_WORK && 'asks for a very long run';
  if (!fault) return { settings };
  return {
    settings: {
      ...DEFAULT_SETTINGS,
      ...problemOf(settings),
      seed,
      k: k > Math.min(n, SAFE_K) ? Math.min(n, DEFAULT_SETTINGS.k) : k,
    },
    fault: `This link ${fault}, so safe settings are used instead.`,
  };
}

function estimateWork(settings: Settings, n: number): number {
  const { k, iterations, stall, postOptimize, poolSize, shakes, candidateEdges, swaps } = settings;
  const rounds =
    (iterations === 'none' ? 3 * stall : iterations) + (postOptimize ? poolSize ** 2 + 2 * shakes : 0);
  const passes =
    1 + (candidateEdges === 'all' || n <= 200 ? 2 * Math.sqrt(k) : 0) + (swaps === 'always' ? 4 : 0);
  const regroupings = postOptimize ? 2 * regroupingStall(settings) : 0;
  return (
    rounds * (3e5 + passes * n * n + 50 * n * k + 10 * poolSize * k * k) +
    regroupings * (1e4 + 5 * n * k + (3 * n * n) / k)
  );
}
