import { group, range } from 'd3';
import { formatCount, plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { classesFrom, type Classes, type DataSet } from '../data-set.ts';
import { Form } from '../../table/cells.ts';
import { isNumeric, numberCount, type Column } from '../../table/columns.ts';
import { MOST_OBJECTS } from '../../table/limits.ts';
import { isGeneName } from '../../table/guess/names.ts';
import { Tally, type Remarks } from '../../table/remarks.ts';
import type { Roles } from '../../table/guess/roles.ts';
import { symmetrise } from '../../table/guess/square-matrix.ts';
import { nameOf, type Table } from '../../table/table.ts';

/** A data set whose numbers are not yet laid out. That is slow, and a preview has no need of it. */
export interface Draft extends Omit<DataSet, 'values'> {
  layOut: () => Float64Array;
}

export function complete({ layOut, ...rest }: Draft): DataSet {
  return { ...rest, values: layOut() };
}

/** The data set that a table's columns make in their roles. Its notes are left in `remarks`. */
export function assemble(
  name: string,
  table: Table,
  columns: Column[],
  roles: Roles,
  remarks: Remarks,
): Draft {
  const { n } = table;
  const features = range(columns.length).filter((c) => roles.roles[c] === 'feature');
  check(name, table, columns, features, roles.isMatrix);

  const width = features.length;
  const layOut = () =>
    byRows(
      n,
      features.map((c) => columns[c].values),
    );
  const matrix = roles.isMatrix ? layOut() : undefined;
  if (matrix) symmetrise(matrix, table, remarks);
  else noteOddCells(table, columns, features, remarks);

  const id = roles.roles.indexOf('id');
  return {
    name,
    n,
    width,
    layOut: () => matrix ?? layOut(),
    isMatrix: roles.isMatrix,
    ids: range(n).map((i) => (id >= 0 && table.cell(i, id)) || String(i + 1)),
    featureNames: features.map((c) => nameOf(table, c)),
    classes: roles.classes.map((c) => classesOf(table, c, remarks)),
    notes: [],
  };
}

/** Columns interleaved into rows, sixteen at a time so that both sides stay in the cache. */
function byRows(n: number, columns: Float64Array[]): Float64Array {
  const width = columns.length;
  const values = new Float64Array(n * width);
  for (let first = 0; first < width; first += 16) {
    const end = Math.min(width, first + 16);
    for (let i = 0; i < n; i++) for (let f = first; f < end; f++) values[i * width + f] = columns[f][i];
  }
  return values;
}

function check(name: string, table: Table, columns: Column[], features: number[], isMatrix: boolean): void {
  if (features.length === 0 && table.n > 0) {
    throw new InputError(
      columns.some(isNumeric)
        ? `No column of ${quote(name)} is a feature: its numbers look like ids, dates or classes. Mark one as a feature.`
        : `${quote(name)} has no column of numbers. Clustering needs a row for each object and a column for each measurement.`,
    );
  }
  if (table.n < 2) {
    throw new InputError(
      `${quote(name)} has ${plural(table.n, 'object')} with numbers, and clustering needs at least two. Put each object in a row of its own.`,
    );
  }
  if (table.n > MOST_OBJECTS) {
    throw new InputError(
      `${quote(name)} has ${plural(table.n, 'object')}, over the limit of ${formatCount(MOST_OBJECTS)}. Keep a sample of them, or transpose the table if they are its features.`,
    );
  }
  const empty = features.find((c) => numberCount(columns[c]) === 0);
  if (empty !== undefined && !isMatrix)
    throw new InputError(`${quote(nameOf(table, empty))} holds no numbers, so it cannot be a feature.`);
}

/** “NA” may be North America or sodium, so among classes only marks without letters mean unknown. */
function classesOf(table: Table, c: number, remarks: Remarks): Classes {
  const cells = range(table.n).map((i) =>
    table
      .cell(i, c)
      .normalize()
      .replace(/^[?.]$/, ''),
  );
  const classes = classesFrom(nameOf(table, c), cells);
  const plain = (name: string) =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{C}]|\.$/gu, '');
  const alike = [...group(classes.names, plain).values()].filter((names) => names.length > 1);
  remarks.count(
    Tally.of(alike, (names) => names.map(quote).join(' ≠ ')),
    () => `Classes in ${quote(classes.name)} that are spelt almost alike were kept apart`,
  );
  return classes;
}

function noteOddCells(table: Table, columns: Column[], features: number[], remarks: Remarks): void {
  const [bad, units, otherMark] = [new Tally(), new Tally(), new Tally()];
  for (const c of features) {
    const { forms, counts, withUnit, decimal } = columns[c];
    const place = (i: number) => () =>
      `${quote(table.cell(i, c))} in ${quote(nameOf(table, c))} (${table.placeOf(i)})`;
    const tally = (form: Form, into: Tally) => {
      if (counts[form] > 0) forms.forEach((each, i) => each === form && into.add(place(i)));
    };
    tally(Form.text, bad);
    tally(decimal === 'point' ? Form.comma : Form.point, otherMark);
    for (const i of withUnit) units.add(place(i));
  }
  remarks.count(bad, (count) => `Took ${plural(count, 'cell')} without a number as missing`);
  remarks.count(
    units,
    (count) => `Read ${plural(count, 'number')} without the sign for per cent or a currency`,
  );
  remarks.count(
    otherMark,
    (count) => `Read ${plural(count, 'number')} with the other decimal mark than the rest`,
  );

  for (const mark of [-999, -9999, -99]) {
    const isMarked = ({ values }: Column) =>
      values.includes(mark) && values.every((value) => value === mark || !(value < mark / 10));
    const c = features.find((feature) => isMarked(columns[feature]));
    if (c === undefined) continue;
    const i = columns[c].values.indexOf(mark);
    remarks.doubts.push({
      text: `${mark} in ${quote(nameOf(table, c))} (${table.placeOf(i)}) was read as a number, but may stand for a missing value.`,
      action: 'It is missing',
      // As it is written: marks are matched before thousands are told from decimals.
      choice: { missingMark: table.cell(i, c) },
    });
  }
}

/** Whether the rows look like genes, and the columns like the samples that the user wants to cluster. */
export function looksLikeGenesBySamples(
  table: Table,
  { roles, classes }: Roles,
  hasClassRow: boolean,
): boolean {
  const width = roles.filter((role) => role === 'feature').length;
  const id = roles.indexOf('id');
  if (width < 3 || id < 0) return false;
  const isTall =
    classes.length === 0 &&
    table.n >= Math.max(500, 10 * width) &&
    width >= 6 &&
    /\p{L}/u.test(table.cell(0, id));
  return hasGeneIds(table, id) || hasClassRow || isTall;
}

export function hasGeneIds(table: Table, id: number): boolean {
  const isProbe = (i: number) => /^ENS[A-Z]*[GT]\d|_at$|^ILMN_|^cg\d{8}|^[NX]M_\d/.test(table.cell(i, id));
  return id >= 0 && (isGeneName(table.names[id]) || isProbe(0) || isProbe(table.n - 1));
}
