import { difference, range } from 'd3';
import { text } from '../../settings/field.ts';
import { plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { selectFeatures, selectObjects } from '../data-set.ts';
import { findMembers } from '../name-list.ts';
import { describeLeftOut, step, withUnknown } from './step.ts';

export const leaveOut = step({
  field: text({
    label: 'Objects left out',
    placeholder: 'IDS',
    help: 'These objects take no part, and get no cluster. Put commas between their ids; #7 is the seventh object, and #7..9 a range.',
  }),
  suitsMatrix: true,
  apply(data, list) {
    if (list === '') return data;
    const { members, unknown } = findMembers(data.rows, list);
    if (data.n - members.length < 2)
      throw new InputError(
        `Leaving out ${plural(members.length, 'object')} would leave fewer than two to cluster.`,
      );
    return withUnknown(
      selectObjects(data, [...difference(range(data.n), members)], BY_CHOICE),
      unknown,
      'object',
    );
  },
  describe: (_, __, { rows }) => describeLeftOut(rows, 'left out'),
});

export const leaveOutFeatures = step({
  field: text({
    label: 'Features left out',
    placeholder: 'NAMES',
    help: 'These features take no part. Put commas between their names.',
  }),
  apply(data, list) {
    if (list === '') return data;
    const { members, unknown } = findMembers(data.columns, list);
    if (members.length === data.width && !data.rows.classes.some(({ words }) => words))
      throw new InputError('With all features left out, there would be nothing to cluster by.');
    return withUnknown(
      selectFeatures(data, [...difference(range(data.width), members)], BY_CHOICE),
      unknown,
      'feature',
    );
  },
  describe: (_, __, { columns }) => describeLeftOut(columns, 'left out'),
});

/** The reason that a side gives for those whom the user left out. */
export const BY_CHOICE = 'by choice';
