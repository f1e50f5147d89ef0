import { selectObjects } from '../data-set.ts';
import { describeLeftOut, listStep, withoutObjects } from './list-step.ts';

export const setAside = listStep({
  side: 'rows',
  label: 'Objects set aside',
  help: 'These objects set no ranges and form no clusters. Each is given its nearest cluster afterwards. Put commas between their ids; #7 is the seventh object.',
  apply: (data, members) => ({
    ...withoutObjects(data, members, 'set aside', 'Setting aside'),
    aside: members.length > 0 ? selectObjects(data, members) : undefined,
  }),
  describe: (_, __, { rows }) => describeLeftOut(rows, 'set aside, and given the nearest cluster afterwards'),
});
