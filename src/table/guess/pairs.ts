import { range } from 'd3';
import { plural, quote } from '../../text/format.ts';
import { isNumber } from '../cells.ts';
import { square } from '../formats/format.ts';
import type { Sheet } from '../grid.ts';
import type { Remarks } from '../remarks.ts';
import { nameOf, type Table } from '../table.ts';
import { holdsNumbers } from './long-table.ts';

/**
 * The relative difference allowed between the values for (a, b) and (b, a). Programs such as fastANI compute
 * the two separately.
 */
const TOLERANCE = 0.02;

/** A list with two names and a number for every pair, as a square table. */
export function squareOfPairs(table: Table, isForced: boolean, remarks: Remarks): Sheet | undefined {
  // A first column may count the lines.
  const found = findPairsAt(table, 0, isForced) ?? findPairsAt(table, 1, isForced);
  if (!found) return undefined;
  const { names, value, at } = found;
  const isSimilarity = /simil|corr|ident|^(r|rho|ani)$/i.test(table.names[value]);
  const own = !isSimilarity ? '0' : range(table.n).some((i) => table.read(i, value).value > 1) ? '100' : '1';
  remarks.notes.push(
    `Made a matrix of ${plural(names.length, 'object')} from a list of pairs, by ${quote(nameOf(table, value))}.`,
  );
  return square(names, (i, j) => {
    const [there, back] = [at(i, j), at(j, i)];
    if (there === undefined || back === undefined)
      return (there ?? back) === undefined ? own : table.cell((there ?? back)!, value);
    const [a, b] = [there, back].map((row) => table.read(row, value).value);
    return a === b ? table.cell(there, value) : ((a + b) / 2).toExponential();
  });
}

function findPairsAt(table: Table, first: number, isForced: boolean) {
  const value = range(first + 2, Math.min(table.names.length, first + 6)).find((c) => holdsNumbers(table, c));
  if (value === undefined || table.names.length > 14) return undefined;
  const places = new Map<string, number>();
  const most = Math.sqrt(2 * table.n) + 1;
  const rows = new Map<number, number>();
  for (let row = 0; row < table.n; row++) {
    const [i, j] = [first, first + 1]
      .map((c) => table.cell(row, c))
      .map((name) => places.get(name) ?? places.set(name, places.size).size - 1);
    if (places.size > most || rows.has(i * table.n + j)) return undefined;
    rows.set(i * table.n + j, row);
  }
  const names = [...places.keys()];
  const at = (i: number, j: number) => rows.get(i * table.n + j);
  const isAgreed = (i: number, j: number) => {
    const [a, b = a] = [at(i, j), at(j, i)].flatMap((row) =>
      row === undefined ? [] : table.read(row, value).value,
    );
    return Math.abs(a - b) <= (isForced ? Infinity : TOLERANCE * Math.abs(a));
  };
  // Two columns of a few small whole numbers can list every pair by chance, so numeric names need more
  // objects.
  const fewest = names.every(isNumber) && !isForced ? 6 : 3;
  return names.length >= fewest && names.every((_, i) => range(i).every((j) => isAgreed(i, j)))
    ? { names, value, at }
    : undefined;
}
