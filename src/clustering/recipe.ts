import type { Preparation } from '../data/preparation.ts';
import type { MethodId, RunSpec } from '../methods/methods.ts';

/** All that determines a result, besides the data. */
export interface Recipe extends RunSpec {
  preparation: Preparation;
  /** Branch and bound in place of the search. */
  isExact?: boolean;
}

export function methodOf({ rival, isExact }: Recipe): MethodId {
  return isExact ? 'exact' : (rival ?? 'grasp');
}
