import { greatest, max, median, mode, range, rollups } from 'd3';
import { Form, holdsNumber } from '../cells.ts';
import { filledWidth, type Grid, isPackedNumber } from '../grid.ts';

/** What most rows of data look like. */
export interface Pattern {
  /** Rows that were looked at, all with numbers in them. */
  sample: number[];
  width: number;
  numeric: number[];
  /** Rows of a triangular matrix grow or shrink by one cell each. */
  isTriangle: boolean;
}

const SAMPLED_CELLS = 200_000;
const SAMPLED_ROWS = 400;

export function patternOf(
  grid: Grid,
  candidates: number[],
  isComment: (grid: Grid, row: number) => boolean,
): Pattern {
  const typical = candidates.length > 0 ? grid.widthOf(candidates[candidates.length >> 1]) : 1;
  const stride = Math.ceil(candidates.length / Math.max(12, Math.min(SAMPLED_ROWS, SAMPLED_CELLS / typical)));
  const spread = candidates.filter((row, at) => at % stride === 0 && !isComment(grid, row));
  const withNumbers = spread.filter(
    (row) =>
      isPackedNumber(grid, row, 1) ||
      range(grid.widthOf(row)).some((column) => holdsNumber(grid.read(row, column))),
  );
  const rows = withNumbers.length > 0 ? withNumbers : spread;
  if (rows.length === 0) return { sample: [], width: 0, numeric: [], isTriangle: false };

  const isTriangle =
    candidates.length >= 4 &&
    candidates.every((row, at) => at < 2 || grid.widthOf(row) === grid.widthOf(candidates[at - 1]) + 1);
  // The usual width is weighted toward wide rows, because a preamble can have more lines than the table, but
  // narrower ones.
  const widths = rollups(
    rows,
    (same) => same.length,
    (row) => grid.widthOf(row),
  );
  const [usual] = greatest(widths, ([width, count]: number[]) => (count - 0.999) * width * width)!;
  const even = rows.filter((row) => isTriangle || grid.widthOf(row) === usual);
  const fill = (row: number) => filledWidth(grid, row);
  const typicalFill = Math.max(mode(even, fill), median(even, fill)!);
  const sample = even.filter((row) => isTriangle || fill(row) > typicalFill / 2);
  const width =
    !isTriangle && sample.some((row) => fill(row) === usual)
      ? usual
      : max(candidates, (row) =>
          isTriangle || (grid.widthOf(row) === usual && !isComment(grid, row)) ? fill(row) : 0,
        )!;

  const numeric = range(width).filter((column) => {
    // Most columns are settled by the first half of their cells.
    if (sample.every((row, at) => 2 * at > sample.length || isPackedNumber(grid, row, column))) return true;
    const cells = sample.map((row) => grid.read(row, column));
    // The first row may be a header, and must not outvote a single row of data.
    const texts = cells.slice(1).filter(({ form }) => form === Form.text);
    return cells.filter(holdsNumber).length > texts.length;
  });
  return { sample, width, numeric, isTriangle };
}
