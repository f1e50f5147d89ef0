import { greatest, median } from 'd3';
import type { ReadOptions } from '../../settings/reading.ts';
import { Form, holdsNumber, isMissing, isNumber, isText, readCell } from '../cells.ts';
import { cellsOf, countFilled, filledWidth, isComment, isPackedNumber, type Grid } from '../grid.ts';
import { SURE_HEADER, judgeNumericHeader } from './numeric-header.ts';
import type { Pattern } from './pattern.ts';
import { Remarks } from '../remarks.ts';

export interface Header {
  row: number;
  /** Column c is named by the header's cell c − shift: R leaves out the first name, and NumPy puts a # before it. */
  shift: number;
  /** Whether each name stands in single quotes, which are no part of it. */
  isQuoted?: boolean;
}

interface Choices extends ReadOptions {
  isStartGiven: boolean;
}

export interface Top {
  header?: Header;
  /** The row from which all rows belong to the table. */
  start: number;
}

/** QIIME's headers, which look like the comments around them. */
const MARKED_HEADER = /^#\s?(sample|otu) ?id$/i;

/** What the guesses about the top of a table are given. `candidates` are the rows that may belong to it. */
type Given = [grid: Grid, candidates: number[], pattern: Pattern, choices: Choices];

export function findTop(remarks: Remarks, ...given: Given): Top {
  const [grid, , , choices] = given;
  const row = findMarkedHeader(...given);
  const top = row === undefined ? guessTop(remarks, ...given) : { header: { row, shift: 0 }, start: row + 1 };
  return top.header && hasQuotedNames(grid, top.header.row, choices)
    ? { ...top, header: { ...top.header, isQuoted: true } }
    : top;
}

/** The row of a header that `guessTop` would take for a comment. */
export function findMarkedHeader(...given: Given): number | undefined {
  const [grid, candidates, pattern, choices] = given;
  const row = candidates.find((each) => !isComment(grid, each) || MARKED_HEADER.test(grid.cell(each, 0)));
  const isOverlooked =
    row !== undefined &&
    isComment(grid, row) &&
    filledWidth(grid, row) >= pattern.width &&
    choices.header !== false &&
    guessTop(new Remarks(), ...given).header?.row !== row;
  return isOverlooked ? row : undefined;
}

export function hasQuotedNames(grid: Grid, row: number, options: ReadOptions): boolean {
  const names = cellsOf(grid, row).filter((cell) => cell !== '');
  return (
    names.length > 1 &&
    names.every((name) => /^'.*'$/.test(name)) &&
    // A matrix is known by having the same names down its side.
    !(row + 1 < grid.rowCount && names.includes(grid.cell(row + 1, 0))) &&
    // A role that names a column with its quotes needs them.
    !options.roles?.some(({ columns }) => columns.includes("'"))
  );
}

export function guessTop(remarks: Remarks, ...[grid, candidates, pattern, choices]: Given): Top {
  const { numeric, width, sample } = pattern;
  if (candidates.length === 0) return { start: 0 };
  const under = (row: number, start = row + 1) => ({
    header: { row, shift: shiftOf(grid, row, pattern) },
    start,
  });
  if (numeric.length === 0)
    return choices.header === false ? { start: 0 } : under(sample[0] ?? candidates[0]);

  const fills = (row: number) => countFilled(grid, row);
  const usualFill = median(sample.slice(-20), fills)!;
  const isBroad = (row: number) =>
    fills(row) > Math.min(width - 1, usualFill) / 2 &&
    filledWidth(grid, row) >= Math.min(width - 1, numeric.at(-1)!);
  const tallies = new Map<number, { numbers: number; texts: number }>();
  const tallyOf = (row: number) => tallies.get(row) ?? tallies.set(row, tally(grid, row, numeric)).get(row)!;
  const isData = (row: number) => !isComment(grid, row) && tallyOf(row).numbers > tallyOf(row).texts;
  const isNames = (row: number) =>
    isBroad(row) && !isData(row) && tallyOf(row).texts > 0 && filledWidth(grid, row) <= 2 * width + 1;

  let first = 0;
  if (!choices.isStartGiven) {
    // Lines such as “Temperature, 25” hold numbers too, but fill few cells.
    const isSolid = (row: number) => isData(row) && (pattern.isTriangle || fills(row) >= 0.75 * usualFill);
    const solid = Math.max(0, candidates.findIndex(isSolid));
    // In a narrow table such lines fill as many cells as the data does. Then the header is recognised by the
    // blank line before it.
    const isSetOff = (row: number, at: number) => at > 0 && candidates[at - 1] < row - 1 && isNames(row);
    const names =
      namesAmong(grid, candidates.slice(0, solid).filter(isNames), pattern) ??
      namesAmong(
        grid,
        candidates
          .slice(0, Math.min(100, candidates.length / 2))
          .filter(isSetOff)
          .slice(0, 1),
        pattern,
      );
    if (names && choices.header !== false) return under(names.row, names.start);
    first = names ? candidates.indexOf(names.row) : solid;
    // Without a header to mark the top, the rows just above belong to the table if they are as wide.
    const isSparse = (row: number) =>
      grid.widthOf(row) >= width &&
      !isComment(grid, row) &&
      (isData(row) ||
        numeric.some((column) => grid.cell(row, column) !== '' && isMissing(grid.cell(row, column))));
    while (
      !names &&
      first > 0 &&
      candidates[first - 1] === candidates[first] - 1 &&
      isSparse(candidates[first - 1])
    )
      first--;
  }

  const row = candidates[first];
  if (choices.header !== undefined) return choices.header ? under(row) : { start: row };
  const others = sample.filter((other) => other > row);
  const { isHeader, isSure } = isNames(row) ? SURE_HEADER : judgeNumericHeader(grid, row, others, pattern);
  if (!isSure) {
    remarks.doubts.push({
      text: `Line ${grid.lineOf(row)} holds numbers, and was taken as ${isHeader ? 'the names of the columns' : 'data, though it could be names'}.`,
      action: isHeader ? 'It is data' : 'It holds names',
      choice: { header: !isHeader },
    });
  }
  return isHeader ? under(row) : { start: row };
}

/** How many of a row's cells in these columns are numbers, and how many are text. */
function tally(grid: Grid, row: number, columns: number[]) {
  const others = columns
    .filter((column) => !isPackedNumber(grid, row, column))
    .map((column) => readCell(grid.cell(row, column)));
  return {
    numbers: columns.length - others.length + others.filter(holdsNumber).length,
    texts: others.filter(({ form }) => form === Form.text).length,
  };
}

/**
 * Picks the header among text rows above the data: in their last consecutive block, the row with the most
 * distinct names.
 */
function namesAmong(grid: Grid, rows: number[], pattern: Pattern) {
  const plain = rows.filter((row) => !isComment(grid, row));
  // A comment is a header only if it has a name for each column, and nothing else has.
  const fits = (row: number) => filledWidth(grid, row) + shiftOf(grid, row, pattern) === pattern.width;
  const block = plain.length > 0 ? plain : rows.filter(fits).slice(-1);
  if (block.length === 0) return undefined;
  let from = block.length - 1;
  while (from > 0 && block[from - 1] === block[from] - 1) from--;
  const distinct = (row: number) => new Set(cellsOf(grid, row).filter((cell) => cell !== '')).size;
  // R writes no name over the first column, so one name fewer scores as well as a full header.
  const merit = (row: number) => Math.min(pattern.width - 1, distinct(row)) - (fits(row) ? 0 : 0.5);
  return { row: greatest(block.slice(from), merit)!, start: block[from] };
}

function shiftOf(grid: Grid, row: number, { width, sample }: Pattern): number {
  if (grid.cell(row, 0) === '#' && filledWidth(grid, row) === width + 1) return -1;
  if (grid.widthOf(row) !== width - 1) return 0;
  const firsts = sample.filter((other) => other > row).map((other) => grid.cell(other, 0));
  const areNames = firsts.every((cell) => !isNumber(cell) || /^\d+$/.test(cell));
  return areNames && (firsts.some(isText) || new Set(firsts).size === firsts.length) ? 1 : 0;
}
