import { range, sum } from 'd3';
import type { DecimalMark, ReadOptions } from '../settings/reading.ts';
import { quote } from '../text/format.ts';
import { Form, readCell } from './cells.ts';
import type { Sheet } from './grid.ts';
import type { Remarks } from './remarks.ts';
import { nameOf, type Table } from './table.ts';

/** A column read as numbers, whatever its role turns out to be. */
export interface Column {
  /** NaN where a cell is missing or text. */
  values: Float64Array;
  forms: Uint8Array;
  /** How many cells have each form. */
  counts: number[];
  /** The objects whose cell had a sign for per cent or a currency. */
  withUnit: number[];
  decimal: DecimalMark;
}

export function numberCount({ counts }: Column): number {
  return sum(counts.slice(0, Form.missing));
}

/** A few bad cells do not turn a column of numbers into text. */
export function isNumeric(column: Column): boolean {
  return numberCount(column) > column.counts[Form.text];
}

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
    withUnit: [],
    decimal: 'point',
  }));
  const readBand = (first: number, end: number) => {
    for (let i = 0; i < n; i++) {
      for (let c = first; c < end; c++) {
        const { form, value, hadUnit } = table.read(i, c);
        const isMarked =
          mark !== undefined && (value === markValue || (form === Form.text && table.cell(i, c) === mark));
        allValues[c * n + i] = isMarked ? NaN : value;
        columns[c].counts[(allForms[c * n + i] = isMarked ? Form.missing : form)]++;
        if (hadUnit) columns[c].withUnit.push(i);
      }
    }
  };
  // A column that is a line of the file is read straight through. Across lines, a band of them stays in the cache.
  const width = table.isTransposed ? 1 : BAND;
  for (let first = 0, band = 0; first < names.length; first += width) {
    if (band++ % Math.ceil(CELLS_PER_REPORT / width / n) === 0) onProgress(first / names.length);
    readBand(first, Math.min(names.length, first + width));
  }
  settleDecimalMarks(table, columns, sheet, options, remarks);
  return columns;
}

/** Decides whether 1,234 and 1.234 are decimals or thousands: by their column, else by the table, else by custom. */
function settleDecimalMarks(
  table: Table,
  all: Column[],
  sheet: Sheet,
  options: ReadOptions,
  remarks: Remarks,
) {
  const columns = all.filter(isNumeric);
  const totals = range(Form.missing).map((form) => sum(columns, ({ counts }) => counts[form]));
  const chosen = options.decimal === 'auto' ? undefined : options.decimal;
  const expected =
    sheet.separator === 'semicolon' ? 'comma' : sheet.separator === 'comma' ? 'point' : undefined;
  const shown = markShownBy(totals, expected);
  // Small whole numbers beside 1,234 suggest thousands. Semicolons are used where the comma is decimal.
  const isAmongWhole = columns.some(({ counts }) => counts[Form.whole] > 0 && counts[Form.commaOrGroup] > 0);
  const isCommaUsual = sheet.separator === 'semicolon' || (sheet.separator !== 'comma' && !isAmongWhole);
  const usual = isCommaUsual && totals[Form.commaOrGroup] > totals[Form.pointOrGroup] ? 'comma' : 'point';

  let doubtful: { c: number; form: Form } | undefined;
  all.forEach((column, c) => {
    const own = markShownBy(column.counts, expected);
    column.decimal = chosen ?? own ?? sheet.decimal ?? shown ?? usual;
    const grouping = column.decimal === 'point' ? Form.commaOrGroup : Form.pointOrGroup;
    if (column.counts[grouping] > 0)
      column.forms.forEach(
        (form, i) => form === grouping && (column.values[i] = Math.round(1000 * column.values[i])),
      );
    if (chosen || own || !isNumeric(column)) return;
    if (column.counts[grouping] > 0) doubtful ??= { c, form: grouping };
    else if (!shown && column.counts[Form.commaOrGroup] > 0) doubtful ??= { c, form: Form.commaOrGroup };
    else if (!shown && sheet.separator === 'semicolon' && column.counts[Form.pointOrGroup] > 0)
      doubtful ??= { c, form: Form.pointOrGroup };
  });

  if (columns.some(({ decimal }) => decimal === 'comma')) remarks.found.push('and decimal commas');
  if (!doubtful) return;
  const { forms, values, decimal } = all[doubtful.c];
  const i = forms.indexOf(doubtful.form);
  const isThousands = (doubtful.form === Form.commaOrGroup) === (decimal === 'point');
  const other = isThousands ? values[i] / 1000 : Math.round(values[i] * 1000);
  remarks.doubts.push({
    text: `${quote(table.cell(i, doubtful.c))} in ${quote(nameOf(table, doubtful.c))}, ${table.placeOf(i)}, was read as ${values[i]}, and others like it in the same way. It could mean ${other}.`,
    action: `Read it as ${other}`,
    choice: { decimal: decimal === 'point' ? 'comma' : 'point' },
  });
}

/** One slip of the finger must not turn a column of 1.234 into thousands, so an unexpected mark needs some weight. */
function markShownBy(counts: number[], expected: DecimalMark | undefined): DecimalMark | undefined {
  const [point, comma] = [counts[Form.point], counts[Form.comma]];
  if (point === comma) return undefined;
  const [mark, own, rival] =
    comma > point
      ? (['comma', comma + counts[Form.commaOrGroup], counts[Form.pointOrGroup]] as const)
      : (['point', point + counts[Form.pointOrGroup], counts[Form.commaOrGroup]] as const);
  return rival === 0 || own > Math.max(mark === expected ? 0 : 1, rival / 10) ? mark : undefined;
}
