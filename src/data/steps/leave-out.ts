import { describeLeftOut, listStep, withoutFeatures, withoutObjects } from './list-step.ts';

/** The reason that a side gives for those whom the user left out. */
export const BY_CHOICE = 'by choice';

export const leaveOut = listStep({
  side: 'rows',
  label: 'Objects left out',
  help: 'These objects take no part, and get no cluster. Put commas between their ids; #7 is the seventh object, and #7..9 a range.',
  suitsMatrix: true,
  apply: (data, members) => withoutObjects(data, members, BY_CHOICE, 'Leaving out'),
  describe: (_, __, { rows }) => describeLeftOut(rows, 'left out'),
});

export const leaveOutFeatures = listStep({
  side: 'columns',
  label: 'Features left out',
  help: 'These features take no part. Put commas between their names.',
  apply: (data, members) => withoutFeatures(data, members, BY_CHOICE, 'left out'),
  describe: (_, __, { columns }) => describeLeftOut(columns, 'left out'),
});
