import { min } from 'd3';
import type { ReadOptions } from '../settings/reading.ts';
import { Form, readCell } from './cells.ts';
import { type Column, numberCount } from './column.ts';
import type { Sheet } from './grid.ts';
import { settleDecimalMarks } from './guess/decimal-marks.ts';
import { readSpeltNumbers } from './guess/spelt-numbers.ts';
import type { Remarks } from './remarks.ts';
import type { Table } from './table.ts';

const BAND = 24;
const CELLS_PER_REPORT = 200_000;

export function readColumns(
  table: Table,
  sheet: Sheet,
  options: ReadOptions,
  remarks: Remarks,
  onProgress: (share: number) => void,
): Column[] {
  const { n, names } = table;
  const [allValues, allForms] = [new Float64Array(n * names.length), new Uint8Array(n * names.length)];
  const mark = options.missingMark?.trim() || undefined;
  const markValue = readCell(mark ?? '').value;
  const columns = names.map((_, c): Column => ({
    values: allValues.subarray(c * n, (c + 1) * n),
    forms: allForms.subarray(c * n, (c + 1) * n),
    counts: [0, 0, 0, 0, 0, 0, 0],
    notated: {},
    decimal: 'point',
  }));
  const readBand = (first: number, end: number) => {
    for (let i = 0; i < n; i++) {
      for (let c = first; c < end; c++) {
        const { form, value, notation } = table.read(i, c);
        const isMarked =
          mark !== undefined && (value === markValue || (form === Form.text && table.cell(i, c) === mark));
        allValues[c * n + i] = isMarked ? NaN : value;
        columns[c].counts[(allForms[c * n + i] = isMarked ? Form.missing : form)]++;
        if (notation !== undefined && !isMarked) (columns[c].notated[notation] ??= []).push(i);
      }
    }
  };
  // In a transposed table a column is one line of the file, and is read in one go. Otherwise BAND columns are
  // read together, so that each line is fetched into the cache once for all of them.
  const width = table.isTransposed ? 1 : BAND;
  for (let first = 0, band = 0; first < names.length; first += width) {
    if (band++ % Math.ceil(CELLS_PER_REPORT / width / n) === 0) onProgress(first / names.length);
    readBand(first, Math.min(names.length, first + width));
  }
  const isPlain = options.format === 'plain';
  columns.forEach((column, c) => settleNotations(table, column, c, isPlain));
  settleDecimalMarks(table, columns, sheet, options, remarks);
  for (const { values, notated } of columns) {
    const lowest = notated.belowLimit && min(values);
    for (const i of notated.belowLimit ?? []) values[i] = lowest ?? NaN;
  }
  readSpeltNumbers(table, columns, isPlain);
  return columns;
}

/**
 * Turns cells back into text where their notation should not be read as a number: in a column of nothing but
 * bins such as “<40” and “≥40”, which are classes, and anywhere if the user asked for a plain table.
 */
function settleNotations(table: Table, column: Column, c: number, isPlain: boolean): void {
  if (!column.notated.limit && !isPlain) return;
  const { limit = [], spread = [], belowLimit = [] } = column.notated;
  const areBins =
    limit.length === numberCount(column) && new Set(limit.map((i) => table.cell(i, c).charAt(0))).size > 1;
  if (!isPlain && !areBins) return;
  for (const i of isPlain ? [...limit, ...spread, ...belowLimit] : limit) {
    column.counts[column.forms[i]]--;
    column.counts[(column.forms[i] = Form.text)]++;
    column.values[i] = NaN;
  }
  column.notated = isPlain ? { sign: column.notated.sign } : { ...column.notated, limit: [] };
}
