import { difference, range } from 'd3';
import { columnOf } from '../../problem/features.ts';
import { text } from '../../settings/field.ts';
import { InputError } from '../../text/input-error.ts';
import { selectFeatures } from '../data-set.ts';
import { findMembers } from '../name-list.ts';
import { describeLeftOut, step, withUnknown } from './step.ts';
export const asTracks = step({
  field: text({
    label: 'Features as tracks',
    placeholder: 'NAMES',
    help: 'These features are shown beside the clusters, but play no part in finding them. Put commas between their names.',
  }),
  apply(data, list) {
    if (list === '') return data;
    const { members, unknown } = findMembers(data.columns, list);
    if (members.length === data.width && !data.rows.classes.some(({ words }) => words))
      throw new InputError('With all features as tracks, there would be nothing to cluster by.');
    const tracks = members.map((feature) => ({
      name: data.columns.ids[feature],
      values: columnOf(data, feature),
    }));
    const rest = selectFeatures(data, [...difference(range(data.width), members)], 'track');
    return withUnknown(
      { ...rest, rows: { ...data.rows, tracks: [...tracks, ...data.rows.tracks] } },
      unknown,
      'feature',
    );
  },
  describe: (_, __, { columns }) => describeLeftOut(columns, 'not used for clustering'),
});
