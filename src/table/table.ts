import { range } from 'd3';
import { plural, quote } from '../text/format.ts';
import type { Body } from './guess/body.ts';
import { isNumber, isText, readCell, type Cell } from './cells.ts';
import type { Sheet } from './grid.ts';
import { checkCells } from './limits.ts';
import { isGeneName, isIdName, isLocusName, mayBeIdName } from './guess/names.ts';
import { Tally, type Remarks } from './remarks.ts';

/** Objects in rows, whichever way the file has them. */
export interface Table {
  n: number;
  /** One for each column; empty where the file gives none. */
  names: string[];
  hasNames: boolean;
  /** Whether the objects are the file's columns. */
  isTransposed: boolean;
  cell(object: number, column: number): string;
  read(object: number, column: number): Cell;
  /** Where an object is in the file: “line 7” or “column 3”. */
  placeOf: (object: number) => string;
  /** Columns that the format declares to be no features. */
  annotations: number[];
}

/** A column's name for people to read. */
export function nameOf({ names }: Table, column: number): string {
  return names[column] || `Column ${column + 1}`;
}

export function uprightTable(
  { grid }: Sheet,
  { header, width, rows, textRows }: Body,
  remarks: Remarks,
): Table {
  checkCells(rows.length, width);
  const skipped = Tally.of(textRows, (row) => `line ${grid.lineOf(row)}`);
  remarks.count(skipped, (count) => `Left out ${plural(count, 'line')} with text in place of numbers`);
  const nameAt = (column: number) => (header ? grid.cell(header.row, column - header.shift) : '');
  return {
    n: rows.length,
    names: range(width).map((column) =>
      column === 0 ? nameAt(0).replace(/^#\s*(?=\S)/, '') : nameAt(column),
    ),
    hasNames: header !== undefined,
    isTransposed: false,
    cell: (object, column) => grid.cell(rows[object], column),
    read: (object, column) => grid.read(rows[object], column),
    placeOf: (object) => `line ${grid.lineOf(rows[object])}`,
    annotations: [],
  };
}

/** The file's columns become the objects, but for those that name or describe its rows. */
export function transposedTable(sheet: Sheet, body: Body, remarks: Remarks): Table {
  const { grid, frame } = sheet;
  const upright = uprightTable(sheet, { ...body, textRows: [] }, remarks);
  const sample = range(0, upright.n, Math.ceil(upright.n / 200));
  const isDescriptor = (column: number) => {
    if (frame?.isTransposed) return column < frame.descriptorColumns;
    const [name, cells] = [upright.names[column], sample.map((row) => upright.cell(row, column))];
    if (cells.filter(isNumber).length <= cells.filter(isText).length)
      return cells.some(isText) || name === '';
    if (isLocusName(name) && isGeneName(upright.names[0])) return true;
    const isNamedSo =
      column === 0
        ? mayBeIdName(name) || isGeneName(name) || (upright.hasNames && name === '')
        : isIdName(name);
    return isNamedSo && cells.every((cell) => /^\d*$/.test(cell));
  };
  const descriptors = range(body.width).filter(isDescriptor);
  const isTaken = new Set(descriptors);
  const objects = range(body.width).filter((column) => !isTaken.has(column));
  // Names say more than the counter that may come before them.
  const naming =
    (frame ? undefined : descriptors.find((column) => isText(upright.cell(0, column)))) ?? descriptors.at(0);
  const unused = descriptors.filter(
    (column) => column !== naming && (upright.names[column] || upright.cell(0, column)),
  );
  remarks.count(
    Tally.of(unused, (column) => quote(nameOf(upright, column))),
    (count) => `Left out ${plural(count, 'column')} describing the features`,
  );

  const rows = [...body.rows, ...body.textRows].sort((a, b) => a - b);
  const first = upright.hasNames ? 1 : 0;
  return {
    n: objects.length,
    names: [
      ...(first ? ['id'] : []),
      ...rows.map((row) => (naming === undefined ? '' : grid.cell(row, naming))),
    ],
    hasNames: naming !== undefined,
    isTransposed: true,
    cell: (object, column) =>
      column < first ? upright.names[objects[object]] : grid.cell(rows[column - first], objects[object]),
    read: (object, column) =>
      column < first
        ? readCell(upright.names[objects[object]])
        : grid.read(rows[column - first], objects[object]),
    placeOf: (object) => `column ${objects[object] + 1}`,
    annotations: range(first, first + Math.min(rows.length, frame?.annotationRows ?? 0)),
  };
}
