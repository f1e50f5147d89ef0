import { InputError } from '../../text/input-error.ts';
import { search } from '../grasp/search.ts';
import type { Method } from '../method.ts';
import { checkProvable, proveOptimum } from './branch-and-bound.ts';

export const PROOF_SECONDS = 30;

/** Branch and bound, with the search's best as the value to beat. */
export const exact: Method = {
  name: 'Branch and bound',
  check(n, { model }) {
    if (model !== 'min-sum')
      throw new InputError('Branch and bound knows only the min-sum model (similar sizes), not k-groups.');
    checkProvable(n);
  },
  *run({ matrix }, settings) {
    const { best: known, iterations } = yield* search(matrix, settings);
    const seconds = settings.seconds === 'none' ? PROOF_SECONDS : settings.seconds;
    const { best, isProved } = proveOptimum(matrix, settings.k, known, seconds);
    const remark = `Not proved within ${seconds} s: this is the best solution found. --seconds allows more time.`;
    yield { best };
    return { best, iterations, isProved, remark: isProved ? undefined : remark };
  },
};
