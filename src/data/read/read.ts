import { range } from 'd3';
import Papa from 'papaparse';
import { formatCount, plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { classesFrom, MOST_OBJECTS, type DataSet } from '../data-set.ts';

export interface ReadOptions {
  transpose?: boolean;
  /** A column's name, or its number from 1. */
  idColumn?: string;
  classColumn?: string;
}

const isNumber = (cell: string) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(cell);
const isMissing = (cell: string) => /^(|na|nan|\?)$/i.test(cell);

/** Reads a CSV file with one object a row. */
export async function readDataSet(file: File, options: ReadOptions = {}): Promise<DataSet> {
  const parsed = Papa.parse<string[]>(await file.text(), {
    skipEmptyLines: 'greedy',
    transform: (cell) => cell.trim(),
  });
  let rows = parsed.data;
  if (rows.length === 0) throw new InputError(`${quote(file.name)} is empty.`);
  const uneven = rows.findIndex((row) => row.length !== rows[0].length);
  if (uneven >= 0) {
    throw new InputError(
      `Row ${uneven + 1} has ${plural(rows[uneven].length, 'cell')}, but row 1 has ${rows[0].length}.`,
    );
  }
  if (options.transpose) rows = rows[0].map((_, column) => rows.map((row) => row[column]));

  const columns = range(rows[0].length);
  const isNumeric = columns.map((c) => rows.slice(1).every((row) => isNumber(row[c]) || isMissing(row[c])));
  const hasHeader = columns.some((c) => isNumeric[c] && !isNumber(rows[0][c]));
  const names = hasHeader ? rows.shift()! : columns.map((c) => `Column ${c + 1}`);
  const find = (wanted: string) => {
    const column = names.includes(wanted) ? names.indexOf(wanted) : Number(wanted) - 1;
    if (!columns.includes(column)) throw new InputError(`There is no column ${quote(wanted)}.`);
    return column;
  };
  const id = options.idColumn ? find(options.idColumn) : /^(id|)$/i.test(names[0]) || !isNumeric[0] ? 0 : -1;
  const named = options.classColumn ? [find(options.classColumn)] : [];
  const guessed = columns.filter((c) => c !== id && (!isNumeric[c] || /^class/i.test(names[c])));
  const classColumns = [...new Set([...named, ...guessed])];
  const features = columns.filter((c) => c !== id && !classColumns.includes(c));
  if (features.length === 0) throw new InputError(`${quote(file.name)} has no column of numbers.`);
  if (rows.length < 2 || rows.length > MOST_OBJECTS) {
    throw new InputError(
      `${quote(file.name)} has ${plural(rows.length, 'object')}; it needs 2 to ${formatCount(MOST_OBJECTS)}.`,
    );
  }
  return {
    name: file.name,
    n: rows.length,
    width: features.length,
    values: Float64Array.from(
      rows.flatMap((row) => features.map((c) => (isMissing(row[c]) ? NaN : Number(row[c])))),
    ),
    ids: rows.map((row, i) => row[id] ?? String(i + 1)),
    featureNames: features.map((c) => names[c]),
    classes: classColumns.map((c) =>
      classesFrom(
        names[c],
        rows.map((row) => row[c]),
      ),
    ),
    notes: [],
  };
}
