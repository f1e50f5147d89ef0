import { difference, range } from 'd3';
import { text } from '../../settings/field.ts';
import { plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { selectObjects } from '../data-set.ts';
import { findMembers } from '../name-list.ts';
import { describeLeftOut, step, withUnknown } from './step.ts';
export const setAside = step({
  field: text({
    label: 'Objects set aside',
    placeholder: 'IDS',
    help: 'These objects set no ranges and form no clusters. Each is given its nearest cluster afterwards. Put commas between their ids; #7 is the seventh object.',
  }),
  apply(data, list) {
    if (list === '') return data;
    const { members, unknown } = findMembers(data.rows, list);
    if (data.n - members.length < 2)
      throw new InputError(
        `Setting aside ${plural(members.length, 'object')} would leave fewer than two to cluster.`,
      );
    const rest = selectObjects(data, [...difference(range(data.n), members)], 'set aside');
    return withUnknown(
      { ...rest, aside: members.length > 0 ? selectObjects(data, members) : undefined },
      unknown,
      'object',
    );
  },
  describe: (_, __, { rows }) => describeLeftOut(rows, 'set aside, and given the nearest cluster afterwards'),
});
