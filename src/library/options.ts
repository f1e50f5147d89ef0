import { describeRange, type Field, isValueOf } from '../settings/field.ts';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';

/** The options that were given. Throws an InputError for one that is unknown or out of its range. */
export function checkOptions<Options extends object>(
  options: Options,
  fields: Record<string, Field>,
): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!Object.hasOwn(fields, key)) throw new InputError(`There is no option ${quote(key)} here.`);
    const field = fields[key];
    if (!isValueOf(field, value))
      throw new InputError(
        `${key} must be ${field.kind === 'switch' ? 'true or false' : describeRange(field)}, not ${quote(String(value))}.`,
      );
  }
  return Object.fromEntries(given) as Options;
}
