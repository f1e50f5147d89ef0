import type { Settings } from '../../settings/search.ts';
import type { Summary } from './round.ts';
import { isLower } from '../../problem/solution.ts';

/** Says why a finished run never relinked in its iterations, if that is because its pool stayed under ρ. */
export function starvedPoolRemark(history: Summary[], { method, rho, delta }: Settings): string | undefined {
  const iterations = history.filter((summary) => summary.kind === 'iteration');
  const isStarved =
    method !== 'grasp' && iterations.length > rho && iterations.every((each) => each.poolCount < rho);
  if (!isStarved) return undefined;
  return (
    `No iteration relinked: the pool never held ρ = ${rho} solutions, because too few differed ` +
    `in more than δ = ${delta} objects. Lower δ or ρ.`
  );
}

/** A remark for the user if every iteration of a finished run reached the same objective. */
export function sameSolutionRemark(history: Summary[], { alpha, method }: Settings): string | undefined {
  const optima = history.flatMap((summary) => summary.improved ?? []);
  const best = history.at(-1)?.best ?? 0;
  if (optima.length < 2 || optima.some((objective) => isLower(best, objective))) return undefined;
  if (alpha === 0) return 'Every start reached the same solution: α = 0 leaves no variety. Try a larger α.';
  const idle = method === 'grasp' ? 'one was enough' : 'relinking had nothing to add';
  return `Every start reached the same solution, so ${idle}. A larger k is usually harder.`;
}
