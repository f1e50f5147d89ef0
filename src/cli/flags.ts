import { parseArgs } from 'node:util';
import { type Field, flagOf, parseField, text, type TextField, type ValuesOf } from '../settings/field.ts';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';

export type Flags = Record<string, Field>;

/** A flag that takes any text, and has no control on the page. */
export function textFlag(placeholder: string, help: string): TextField {
  return text({ label: '', placeholder, help });
}

/** The values of the flags that were given, the text flags in their order, and the arguments that are no flags. */
export function parseFlags<Table extends Flags>(args: string[], table: Table) {
  const keyOf = new Map(Object.keys(table).map((key) => [flagOf(key), key]));
  const options = Object.fromEntries(
    [...keyOf].map(([flag, key]) => [
      flag.slice(2),
      { type: table[key].kind === 'switch' ? 'boolean' : 'string' } as const,
    ]),
  );
  // Strict parsing would answer mistakes in Node's words, over several lines.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  const given: Record<string, unknown> = {};
  const texts: [key: string, value: string][] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { rawName: flag, value } = token;
    const isNegated = flag.startsWith('--no-');
    const key = keyOf.get(isNegated ? flag.replace('no-', '') : flag) ?? '';
    const field = table[key] as Flags[string] | undefined;
    if (!field || (isNegated && field.kind !== 'switch')) {
      throw new InputError(`There is no flag ${quote(flag)} here. See grasp-explorer --help.`);
    }
    if (field.kind === 'switch') {
      if (value !== undefined) throw new InputError(`${flag} takes no value.`);
      given[key] = !isNegated;
    } else {
      if (value === undefined || value.startsWith('--')) throw new InputError(`${flag} needs a value.`);
      if (field.kind === 'text') texts.push([key, value]);
      given[key] = field.kind === 'text' ? value : parseField(field, value, flag);
    }
  }
  return { given: given as Partial<ValuesOf<Table>>, texts, positionals };
}
