import { min } from 'd3';
import type { DecimalMark } from '../settings/reading.ts';
import { Form, type Notation, readCell } from './cells.ts';
import { type Column, countForms, numberCount } from './column.ts';
import type { Sheet } from './grid.ts';
import { settleDecimalMarks } from './guess/decimal-marks.ts';
import { GUESSES, type ReaderOptions } from './guess/guesses.ts';
import type { Remarks } from './remarks.ts';
import type { Table } from './table.ts';

const BAND = 64;
const CELLS_PER_REPORT = 200_000;

const [NO_COUNTS, NOT_NOTATED] = [[], {}];

/**
 * A column of cells that lie in two arrays for the whole table. Transposed, a tall file has a million columns of a few
 * cells each, and any object that a column has to itself takes more memory than they do.
 */
class PackedColumn implements Column {
  counts: readonly number[] = NO_COUNTS;
  notated: Column['notated'] = NOT_NOTATED;
  decimal: DecimalMark = 'point';

  constructor(
    readonly values: Float64Array,
    private readonly allForms: Uint8Array,
  ) {}

  get forms(): Uint8Array {
    const first = this.values.byteOffset / Float64Array.BYTES_PER_ELEMENT;
    return this.allForms.subarray(first, first + this.values.length);
  }
}

export function readColumns(
  table: Table,
  sheet: Sheet,
  options: ReaderOptions,
  remarks: Remarks,
  onProgress: (share: number) => void,
): Column[] {
  const { n, names } = table;
  const { values: allValues, forms: allForms } = copyPlainNumbers(table);
  const mark = options.missingMark?.trim() || undefined;
  const knownCounts = new Map<string, number[]>();
  const columns = names.map((_, c) => {
    if (c % Math.ceil(CELLS_PER_REPORT / n) === 0) onProgress(c / names.length);
    const column = new PackedColumn(allValues.subarray(c * n, (c + 1) * n), allForms);
    let counts = countForms(column.forms);
    if (mark !== undefined || counts[Form.text] > 0) {
      readColumn(table, c, column, mark);
      counts = countForms(column.forms);
    }
    const key = counts.join();
    column.counts = knownCounts.get(key) ?? knownCounts.set(key, counts).get(key)!;
    return column;
  });
  const isPlain = options.format === 'plain';
  columns.forEach((column, c) => settleNotations(table, column, c, isPlain));
  settleDecimalMarks(table, columns, sheet, options, remarks);
  for (const { values, notated } of columns) {
    const lowest = notated.belowLimit && min(values);
    for (const i of notated.belowLimit ?? []) values[i] = lowest ?? NaN;
  }
  (options.guesses ?? GUESSES).readValues(table, columns, options);
  return columns;
}

/** The numbers that the grid has parsed already, column after column. All other cells have the form of text. */
function copyPlainNumbers({ n, names, isTransposed, source: { grid, rows, columns } }: Table) {
  const [values, forms] = [
    new Float64Array(n * names.length),
    new Uint8Array(n * names.length).fill(Form.text),
  ];
  // In a transposed table a column is one line of the file, and is copied in one go. Otherwise BAND columns are
  // copied together, so that each line is fetched into the cache once for all of them.
  const [start, rowStep, columnStep, band] = isTransposed
    ? [n * (names.length - rows.length), n, 1, n]
    : [0, 1, n, BAND];
  const copyBand = (from: number, to: number) => {
    for (let r = 0; r < rows.length; r++) {
      const packed = grid.packedRow?.(rows[r]);
      if (!packed) continue;
      const {
        block: { values: ownValues, forms: ownForms },
        first,
        width,
      } = packed;
      for (let c = from, at = start + r * rowStep + from * columnStep; c < to; c++, at += columnStep) {
        if (columns[c] >= width) continue;
        values[at] = ownValues[first + columns[c]];
        forms[at] = ownForms[first + columns[c]];
      }
    }
  };
  for (let from = 0; from < columns.length; from += band)
    copyBand(from, Math.min(columns.length, from + band));
  return { values, forms };
}

/** Reads the cells that are no plain numbers, and takes out those that the user's `mark` calls missing. */
function readColumn(table: Table, c: number, column: Column, mark?: string): void {
  const { values, forms } = column;
  const notated: Partial<Record<Notation, number[]>> = {};
  const markValue = mark === undefined ? NaN : readCell(mark).value;
  for (let i = 0; i < values.length; i++) {
    if (forms[i] === Form.text || (mark !== undefined && values[i] === markValue)) {
      const { form, value, notation } = table.read(i, c);
      const isMarked =
        mark !== undefined && (value === markValue || (form === Form.text && table.cell(i, c) === mark));
      values[i] = isMarked ? NaN : value;
      forms[i] = isMarked ? Form.missing : form;
      if (notation !== undefined && !isMarked) {
        (notated[notation] ??= []).push(i);
        column.notated = notated;
      }
    }
  }
}

/**
 * Turns cells back into text where their notation should not be read as a number: in a column of nothing but
 * bins such as “<40” and “≥40”, which are classes, and anywhere if the user asked for a plain table.
 */
function settleNotations(table: Table, column: Column, c: number, isPlain: boolean): void {
  if (column.notated === NOT_NOTATED || (!column.notated.limit && !isPlain)) return;
  const { limit = [], spread = [], belowLimit = [] } = column.notated;
  const areBins =
    limit.length === numberCount(column) && new Set(limit.map((i) => table.cell(i, c).charAt(0))).size > 1;
  if (!isPlain && !areBins) return;
  const { values, forms } = column;
  for (const i of isPlain ? [...limit, ...spread, ...belowLimit] : limit)
    [values[i], forms[i]] = [NaN, Form.text];
  column.counts = countForms(forms);
  column.notated = isPlain ? { sign: column.notated.sign } : { ...column.notated, limit: [] };
}
