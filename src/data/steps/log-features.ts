import { text } from '../../settings/field.ts';
import { formatList, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { log2 } from '../log2.ts';
import { findMembers, splitNames } from '../name-list.ts';
import { nameOfCell, step, withUnknown } from './step.ts';

export const logFeatures = step({
  field: text({
    label: 'Logarithm of some',
    placeholder: 'NAMES',
    help: 'Take log2 of these features alone, as suits a population or an income. Put commas between their names.',
  }),
  apply(data, list) {
    if (list === '') return data;
    const { members, unknown } = findMembers(data.columns, list);
    const values = data.values.slice();
    for (const feature of members)
      for (let cell = feature; cell < values.length; cell += data.width) {
        if (!(values[cell] > 0))
          throw new InputError(`There is no log2(x) of ${values[cell]}, which is ${nameOfCell(data, cell)}.`);
        values[cell] = log2(values[cell]);
      }
    const ids = data.columns.ids.map((id, feature) => (members.includes(feature) ? `log2 of ${id}` : id));
    return withUnknown({ ...data, values, columns: { ...data.columns, ids } }, unknown, 'feature');
  },
  describe: (list) => `Logarithms were taken of ${formatList(splitNames(list).map(quote), undefined, 30)}.`,
});
