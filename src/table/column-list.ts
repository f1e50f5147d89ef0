import { range } from 'd3';
import { formatCount, formatList, quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';

/** The columns meant by a name, or by a list of names, numbers from 1, ranges and patterns with `*`. */
export function findColumns(wanted: string, names: string[]): number[] {
  const matching = (test: (name: string) => boolean) =>
    range(names.length).filter((column) => test(names[column]));
  const item = wanted.trim();
  const exact = matching((name) => name === item);
  if (item !== '' && exact.length > 0) return exact;
  if (item.includes(',')) return item.split(',').flatMap((part) => findColumns(part, names));

  const [, first, last = first] = /^(\d+)(?:(?:\.\.|-)(\d+))?$/.exec(item) ?? [];
  const [from, to] = [Number(first), Number(last)];
  if (from >= 1 && from <= to && to <= names.length) return range(from - 1, to);

  const pieces = item.toLowerCase().split('*');
  const similar = item === '' ? [] : matching((name) => fits(name.toLowerCase(), pieces));
  if (similar.length > 0) return similar;
  const known = names.filter((name) => name !== '');
  throw new InputError(
    `There is no column ${quote(item)}. Give a number from 1 to ${formatCount(names.length)}` +
      (known.length > 0 ? ` or a name: ${formatList(known.slice(0, 6).map(quote), known.length, 6)}.` : '.'),
  );
}

/** Whether a name matches a pattern with `*`, given as the pieces between the stars. */
function fits(name: string, [first, ...rest]: string[]): boolean {
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest.slice(0, -1)) {
    at = name.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return rest.length === 0 ? at === name.length : name.slice(at).endsWith(rest.at(-1)!);
}

/**
 * The text that `findColumns` reads as the columns `first` to `last` (from 0). A single column is written as
 * a range if its number is also some column's name.
 */
export function listOf(first: number, last: number, names: string[]): string {
  return first === last && !names.includes(String(first + 1))
    ? String(first + 1)
    : `${first + 1}..${last + 1}`;
}
