import { range } from 'd3';
import { isNumber, isText } from '../cells.ts';
import { cellsOf, filledWidth } from '../grid.ts';
import { type Format, matrixOfRows } from './format.ts';

/** Half a matrix without its diagonal: each row has one number more than the last, or one fewer. */
export const TRIANGLE: Format = {
  name: 'a triangle without its diagonal',
  read({ grid }) {
    const numbersIn = (row: number, from: number) =>
      cellsOf(grid, row)
        .slice(from)
        .filter((cell) => cell !== '');
    const filled = range(grid.rowCount).filter((row) => filledWidth(grid, row) > 0);
    if (filled.length < 3) return undefined;
    const step = numbersIn(filled.at(-1)!, 0).length - numbersIn(filled.at(-2)!, 0).length;
    if (Math.abs(step) !== 1) return undefined;

    const hasHeader = numbersIn(filled[0], 1).some(isText) || (grid.cell(filled[0], 0) === '' && step === 1);
    const body = filled.slice(hasHeader ? 1 : 0);
    const from = body.some((row) => isText(grid.cell(row, 0))) || grid.cell(filled[0], 0) === '' ? 1 : 0;
    const rows = body.map((row) => numbersIn(row, from));
    if (!rows.every((row, i) => row.every(isNumber) && row.length === rows[0].length + step * i))
      return undefined;
    // Leave a triangle that includes its diagonal, or has empty cells for it, to the ordinary reader.
    const edge = rows.map((row) => row.at(step === 1 ? -1 : 0));
    const header = hasHeader ? numbersIn(filled[0], 0) : [];
    const labels = body.map((row) => (from ? grid.cell(row, 0) : ''));
    const lacksRow = rows.every((row) => row.length > 0);
    if (lacksRow ? new Set(edge).size === 1 : hasHeader && labels.every((label) => header.includes(label)))
      return undefined;

    if (lacksRow) {
      const place = step === 1 ? 0 : rows.length;
      const others = header.slice(-rows.length - 1).filter((name) => !labels.includes(name));
      rows.splice(place, 0, []);
      labels.splice(place, 0, (from && others.at(-1)) || '');
    }
    const names =
      !from && header.length === rows.length ? header : labels.map((label, i) => label || String(i + 1));
    return matrixOfRows(names, rows);
  },
};
