import { columnOf } from '../../problem/features.ts';
import { choice, text } from '../../settings/field.ts';
import { plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { splitNames } from '../name-list.ts';
import { step, withNote } from './step.ts';

export const missingCodes = step({
  field: text({
    label: 'Codes for missing',
    placeholder: 'NUMBERS',
    help: 'Numbers such as -999 or 99 that stand for a missing value. They count only in features whose other values stay under a third of them.',
  }),
  apply(data, list) {
    const codes = splitNames(list).map((name) => Number(name.replace('−', '-')));
    if (codes.length === 0) return data;
    if (!codes.every((code) => Number.isFinite(code) && code !== 0))
      throw new InputError(`Codes for missing values must be numbers other than 0, not ${quote(list)}.`);
    const values = data.values.slice();
    let replaced = 0;
    for (let f = 0; f < data.width; f++) {
      const column = columnOf(data, f);
      const own = codes.filter((code) => isCode(code, column, codes));
      column.forEach((value, i) => {
        if (own.includes(value)) [values[i * data.width + f], replaced] = [NaN, replaced + 1];
      });
    }
    return replaced > 0
      ? withNote(
          { ...data, values },
          `Took ${plural(replaced, 'cell')} with the code ${codes.join(' or ')} as missing.`,
        )
      : data;
  },
  describe: (list) => `The code ${splitNames(list).join(' or ')} was taken as a missing value.`,
});

/** Whether a number occurs among these values, and far beyond all that are no codes. */
export function isCode(code: number, values: Float64Array, codes: number[]): boolean {
  return values.includes(code) && values.every((value) => !(value / code > 1 / 3) || codes.includes(value));
}

export const minusInfinity = step({
  field: choice({
    label: '-Inf',
    help: 'The logarithm of 0 is written as -Inf. It is a missing value, or else the lowest value of the table.',
    choices: { missing: 'Missing', lowest: 'Lowest value' },
    initial: 'missing',
  }),
  apply(data, rule) {
    if (!data.values.includes(-Infinity)) return data;
    const fill = rule === 'lowest' ? lowestOf(data.values) : NaN;
    const filled = { ...data, values: data.values.map((value) => (value === -Infinity ? fill : value)) };
    const cells = plural(data.values.filter((value) => value === -Infinity).length, 'cell');
    return withNote(
      filled,
      `Took ${cells} of -Inf as ${rule === 'lowest' ? 'the lowest value' : 'missing'}.`,
    );
  },
  describe: (rule) =>
    `-Inf was taken as ${rule === 'lowest' ? 'the table’s lowest value' : 'a missing value'}.`,
});

export function lowestOf(values: Float64Array): number {
  let lowest = Infinity;
  for (let at = 0; at < values.length; at++)
    if (values[at] < lowest && values[at] > -Infinity) lowest = values[at];
  return lowest < Infinity ? lowest : 0;
}
