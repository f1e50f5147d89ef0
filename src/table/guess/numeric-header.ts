import { pairs, range } from 'd3';
import { isText, readCell } from '../cells.ts';
import type { Grid } from '../grid.ts';
import { isClassName, mayBeIdName } from './names.ts';
import type { Pattern } from './pattern.ts';

export const SURE_HEADER = { isHeader: true, isSure: true };

/** Whether a first row of numbers is a header of years, doses or wavelengths. */
export function judgeNumericHeader(
  grid: Grid,
  row: number,
  others: number[],
  { numeric, width, isTriangle }: Pattern,
) {
  const corner = grid.cell(row, 0);
  const columnOf = (column: number) => others.map((other) => grid.cell(other, column));
  const hasKnownName = (column: number) => {
    const cell = grid.cell(row, column);
    const isKnown = isText(cell) && !/\d$/.test(cell) && (mayBeIdName(cell) || isClassName(cell));
    return (
      isKnown && !columnOf(column).some((other) => other === cell || mayBeIdName(other) || isClassName(other))
    );
  };
  const isCornerEmpty = corner === '' && !numeric.includes(0) && !columnOf(0).includes('');
  const isShort = grid.widthOf(row) === width - 1 && !isTriangle && !numeric.includes(0);
  if (range(width).some(hasKnownName) || isShort) return SURE_HEADER;

  const valuesOf = (each: number) => numeric.map((column) => readCell(grid.cell(each, column)).value);
  const own = valuesOf(row).filter((value) => !Number.isNaN(value));
  const rest = others.slice(0, 30).map(valuesOf);
  const isMonotonic = (values: number[]) =>
    pairs(values).every(([a, b]) => a < b) || pairs(values).every(([a, b]) => a > b);
  const isWhole = (values: number[]) => !values.some((value) => value % 1);
  const isRare = (test: (values: number[]) => boolean, share = 0.2) =>
    rest.filter(test).length <= share * rest.length;
  const isEvenlySpaced = (values: number[]) =>
    isMonotonic(values) && pairs(values).every(([a, b]) => Math.abs(b - a - values[1] + values[0]) < 1e-9);
  // “animal” above “a1”, “a2”, …; or any word above a column of numbers.
  const isCornerOdd = isText(corner) && !/\d/.test(corner) && columnOf(0).every((cell) => /\d/.test(cell));
  const isCounting = own.length >= 2 && own.every((value, at) => value === at);

  const areYears = (values: number[]) =>
    isMonotonic(values) && values.every((value) => Number.isInteger(value) && Math.abs(value - 2000) <= 100);
  const isGeometric = (values: number[]) =>
    isMonotonic(values) &&
    pairs(values).every(([a, b]) => Math.abs((b / a) * (values[0] / values[1]) - 1) < 1e-9);
  // Years, a dilution series or a schedule in large steps do not come about by chance, as 1, 2, 3 may.
  const isSeries = (values: number[]) =>
    (values.length >= 2 && areYears(values)) ||
    (values.length >= 3 &&
      Math.abs(values[2] - values[1]) >= 5 &&
      (isEvenlySpaced(values) || isGeometric(values)));
  if (isSeries(own) && rest.length >= 3 && isRare(isSeries, 0) && isRare(isMonotonic, 0.6))
    return { isHeader: true, isSure: false };

  const signs = [
    isCornerEmpty || isCornerOdd || (corner === '' && !columnOf(0).includes('')),
    own.length >= 2 && isWhole(own) && isRare(isWhole),
    own.length >= 3 && isMonotonic(own) && isRare(isMonotonic, 0.34),
    (isCounting || (own.length >= 3 && isEvenlySpaced(own))) && isRare(isEvenlySpaced, 0.05),
    own.length >= 8 && isMonotonic(own) && isRare(isMonotonic, 0.05),
  ];
  const isOrdered = own.length < 2 || isMonotonic(own);
  const weight = isOrdered ? signs.filter(Boolean).length : Number(signs[0] && signs[1]) * 2;
  // Small whole numbers are in order by chance too often.
  const isHeader = isCornerEmpty || weight >= (signs[0] || signs[1] || own.length > 4 ? 2 : 3);
  return {
    isHeader,
    isSure: isHeader ? isCornerEmpty && weight > 1 : !(signs[3] || (signs[0] && isOrdered)),
  };
}
