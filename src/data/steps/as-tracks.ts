import { columnOf } from '../../problem/features.ts';
import { describeLeftOut, listStep, withoutFeatures } from './list-step.ts';

export const asTracks = listStep({
  side: 'columns',
  label: 'Features as tracks',
  help: 'These features are shown beside the clusters, but play no part in finding them. Put commas between their names.',
  apply(data, members) {
    const tracks = members.map((feature) => ({
      name: data.columns.ids[feature],
      values: columnOf(data, feature),
    }));
    return {
      ...withoutFeatures(data, members, 'track', 'as tracks'),
      rows: { ...data.rows, tracks: [...tracks, ...data.rows.tracks] },
    };
  },
  describe: (_, __, { columns }) => describeLeftOut(columns, 'not used for clustering'),
});
