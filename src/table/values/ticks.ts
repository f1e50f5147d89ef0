import { range } from 'd3';
import { quote } from '../../text/format.ts';
import { Form } from '../cells.ts';
import { type Column, numberCount } from '../column.ts';
import type { Table } from '../table.ts';

const FEWEST_BOXES = 3;
const MOST_OPTIONS = 40;

/** Ticks across columns: each column holds one mark, or nothing. Several of them become 1 and 0. */
export function readTickedColumns(table: Table, columns: Column[]): void {
  const marks = columns.map(({ counts, values }, c) => {
    const blanks = counts[Form.missing];
    if (blanks === 0 || blanks === table.n || values.some((value) => value !== 1 && !Number.isNaN(value)))
      return undefined;
    const texts = new Set(range(table.n).map((i) => table.cell(i, c).toLowerCase()));
    return texts.delete('') && texts.size === 1 ? [...texts][0] : undefined;
  });
  if (marks.filter(Boolean).length < FEWEST_BOXES) return;
  for (const [c, column] of columns.entries()) {
    if (!marks[c]) continue;
    column.forms.forEach((form, i) => (column.values[i] = Number(form !== Form.missing)));
    column.convert = (text) => (text === '' ? 0 : text.toLowerCase() === marks[c] ? 1 : undefined);
    column.spelt = { as: `${quote(marks[c])} as 1 and nothing as 0`, isFeature: true };
  }
}

/** Ticks in one cell, as in “Bus;Tram”: the mark between them, if a few options come in many combinations. */
export function separatorOfTicks(table: Table, column: Column, c: number): string | undefined {
  if (numberCount(column) > 0) return undefined;
  const cells = [...new Set(range(0, table.n, Math.ceil(table.n / 2000)).map((i) => table.cell(i, c)))];
  return [';', '|', ','].find((separator) => {
    if (!cells.some((cell) => cell.includes(separator))) return false;
    const lists = cells.map((cell) => ticksIn(cell, separator)).filter(({ length }) => length > 0);
    const options = new Set(lists.flat()).size;
    // A town and its state always make two parts.
    const vary = new Set(lists.map(({ length }) => length)).size > 1;
    return vary && options < lists.length && options <= MOST_OPTIONS;
  });
}

/** A comma in brackets belongs to its option: “Social media (Facebook, X)”. */
export function ticksIn(cell: string, separator: string): string[] {
  return cell
    .split(new RegExp(String.raw`[${separator}](?![^(]*\))`))
    .map((tick) => tick.trim())
    .filter(Boolean);
}
