// Which rows of a table's body are objects, beyond what their place and their plain numbers show.
import { extent, mean, range, sort } from 'd3';
import { thin } from '../../problem/sampling.ts';
import type { ReadOptions } from '../../settings/reading.ts';
import { quote } from '../../text/format.ts';
import { Form, holdsNumber, isNumber, isText } from '../cells.ts';
import { cellsOf, type Grid, isPackedNumber, type Sheet } from '../grid.ts';
import type { Remarks } from '../remarks.ts';
import { parseValue } from '../values/grammar.ts';
import { type Body, findBody } from './body.ts';
import { isAnnotationName, isClassName } from './names.ts';
import { sumsUp } from './summary-rows.ts';

const [SAMPLED_ROWS, MOST_ANNOTATIONS] = [200, 30];

/** `findBody`, with written values as numbers, without totals, and with every row that is an object. */
export function findObjects(sheet: Sheet, options: ReadOptions, remarks: Remarks): Body {
  if (options.format === 'plain') return findBody(sheet, options, remarks);
  const { grid } = sheet;
  const body = findBody({ ...sheet, grid: withValuesAsNumbers(grid) }, options, remarks);
  if (body.rows.length === 0) return body;

  // Odd cells never cost an object its row. Units and classes of the columns stand at the top, or say what they are.
  const isObject = (row: number) => row > body.rows[0] && !describesColumns(grid.cell(row, 0));
  if (!options.transpose) {
    body.rows = sort([...body.rows, ...body.textRows.filter(isObject)]);
    body.textRows = body.textRows.filter((row) => !isObject(row));
  }
  if (sheet.frame) return body;
  if (options.firstLine === undefined || options.firstLine === 'auto')
    body.annotationRows.push(...body.rows.splice(0, countCodedRows(grid, body)));
  if (options.lastLine === undefined || options.lastLine === 'auto') leaveOutSummaries(grid, body, remarks);
  return body;
}

function describesColumns(title: string): boolean {
  return /^units?\b/i.test(title) || isClassName(title) || isAnnotationName(title);
}

/** A grid in which “36.2K” and “5 - Very much” count as numbers, in columns that have several. A lone “18-24” is a heading. */
function withValuesAsNumbers(grid: Grid): Grid {
  const sample = range(0, grid.rowCount, Math.ceil(grid.rowCount / SAMPLED_ROWS));
  const isWritten = (text: string) =>
    /^[r+]$/.test(text) || (/\d|^\p{Sc}/u.test(text) && isText(text) && parseValue(text) !== undefined);
  const known = new Map<number, boolean>();
  const hasSeveral = (column: number) => {
    if (!known.has(column)) {
      const written = sample.filter(
        (row) => !isPackedNumber(grid, row, column) && isWritten(grid.cell(row, column)),
      );
      // Times or doses may name the rows, and stay their names.
      const areNames =
        column === 0 && new Set(written.map((row) => grid.cell(row, 0))).size > 0.9 * (sample.length - 1);
      known.set(column, written.length > 2 && !areNames);
    }
    return known.get(column)!;
  };
  const counts = (row: number, column: number) =>
    !isPackedNumber(grid, row, column) &&
    // The first cell of every row is asked for again and again, so its column is ruled out first.
    (column > 0 || hasSeveral(0)) &&
    isWritten(grid.cell(row, column)) &&
    hasSeveral(column);
  const one = { form: 0, value: 1, notation: undefined } as const;
  return {
    rowCount: grid.rowCount,
    widthOf: (row) => grid.widthOf(row),
    lineOf: (row) => grid.lineOf(row),
    packedRow: (row) => grid.packedRow?.(row),
    cell: (row, column) => (counts(row, column) ? '1.5' : grid.cell(row, column)),
    read: (row, column) => (counts(row, column) ? one : grid.read(row, column)),
  };
}

/** Top rows of a few whole numbers, above rows of fractions, are codes that describe the columns. */
function countCodedRows(grid: Grid, { rows, textRows, annotationRows, header, width }: Body): number {
  if (!header || width < 8 || rows.length < 20) return 0;
  const valuesOf = (row: number) =>
    range(1, Math.min(width, 200)).map((column) => grid.read(row, column).value);
  const isCoded = (row: number) =>
    new Set(valuesOf(row)).size <= 5 && !valuesOf(row).some((value) => value % 1);
  const count = rows.slice(0, MOST_ANNOTATIONS).findIndex((row) => !isCoded(row));
  if (count <= 0 || rows.slice(count, count + 50).some(isCoded)) return 0;
  const isKnown =
    [...textRows, ...annotationRows].some((row) => row < rows[count]) ||
    rows.slice(0, count).some((row) => isAnnotationName(grid.cell(row, 0)));
  return isKnown ? count : 0;
}

const SUMMARY = /(?:^|[\s_(])(?:sub-?)?(total|sum|average|mean|median|avg)s?(?:$|[\s_):])/i;
const MOST_SUMMARIES = 200;

/** Totals and averages under any name and in any place: “League Average”, “North Total”, or a first row that is the sum of all others. */
function leaveOutSummaries(grid: Grid, body: Body, remarks: Remarks): void {
  const { rows, width } = body;
  if (rows.length < 5) return;
  const middle = rows.slice(rows.length >> 1, (rows.length >> 1) + 3);
  const columns = range(Math.min(width, 60));
  const numeric = columns.filter((column) => middle.some((row) => holdsNumber(grid.read(row, column))));
  const labelled = columns.filter((column) => !numeric.includes(column)).slice(0, 3);
  const labelOf = (row: number) =>
    labelled
      .map((column) => grid.cell(row, column))
      .filter(Boolean)
      .join(' ');
  const named = rows.filter((row) => SUMMARY.test(labelOf(row)));
  const isNamed = new Set(named.length <= Math.min(MOST_SUMMARIES, rows.length / 2) ? named : []);
  const plain = rows.filter((row) => !isNamed.has(row));

  const filledIn = (row: number) => numeric.filter((column) => isNumber(grid.cell(row, column))).length;
  const sums = (row: number, name: string, others: number[]) =>
    others.length > 1 &&
    numeric.some((column) => grid.read(row, column).value) &&
    sumsUp(grid, row, name, others, numeric);
  // Adding up a long table takes long, and its total would not lie among its rows.
  const isOrdinary = (row: number) =>
    rows.length > SAMPLED_ROWS && liesAmong(grid, row, thin(rows.slice(1, -1), 30), numeric);
  const isSummary = (row: number, at: number) => {
    if (!isNamed.has(row))
      return (
        (at === 0 || at === rows.length - 1) &&
        filledIn(row) > 2 &&
        !isOrdinary(row) &&
        sums(
          row,
          'total',
          plain.filter((other) => other !== row),
        )
      );
    const name = SUMMARY.exec(labelOf(row))![1];
    const [before, after] = [
      named.findLast((other) => other < row) ?? -1,
      named.find((other) => other > row) ?? Infinity,
    ];
    const groups = [
      plain,
      plain.filter((other) => other > before && other < row),
      plain.filter((other) => other > row && other < after),
    ];
    // An average may be weighted, but then it lacks what every object has.
    const isSparse = row > plain.at(-1)! && filledIn(row) < mean(middle, filledIn)!;
    return isSparse || groups.some((others) => sums(row, name, others));
  };
  const found = new Set(rows.filter(isSummary));
  const places = [...found].map(
    (row) => `line ${grid.lineOf(row)} (${quote(cellsOf(grid, row).find(Boolean)!)})`,
  );
  remarks.leftOut(places, 'line', 'of totals or averages');
  body.rows = rows.filter((row) => !found.has(row));
}

/** Whether most of a row's numbers lie strictly between those of the others, which have one sign. */
function liesAmong(grid: Grid, row: number, others: number[], numeric: number[]): boolean {
  const inside = numeric.filter((column) => {
    const { form, value } = grid.read(row, column);
    const [least = 0, most = 0] = extent(others, (other) => grid.read(other, column).value);
    // 1,234 may be a thousand times its value, and numbers of both signs may add up to anything.
    return form < Form.pointOrGroup && value > least && value < most && (least >= 0 || most <= 0);
  });
  return inside.length > numeric.length / 2;
}
