import type { Problem } from '../../problem/problem.ts';
import type { Settings } from '../../settings/search.ts';
import type { Method, Outcome } from '../method.ts';
import { starvedPoolRemark } from './remarks.ts';
import type { Summary } from './round.ts';
import { search, type PlayedRound, type Result } from './search.ts';

export const grasp = {
  name: 'GRASP',
  isRestarted: true,
  *run({ matrix }: Problem, settings: Settings): Generator<PlayedRound, Result & Outcome> {
    const history: Summary[] = [];
    const rounds = search(matrix, settings);
    for (;;) {
      const { done, value } = rounds.next();
      if (done) return { ...value, remark: starvedPoolRemark(history, settings) };
      history.push(value.summary);
      yield value;
    }
  },
} satisfies Method;
