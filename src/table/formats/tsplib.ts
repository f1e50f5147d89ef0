import { range } from 'd3';
import { plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import type { Sheet } from '../grid.ts';
import { PackedGrid } from '../packed-grid.ts';
import { type Format, matrixOfRows, wordsIn } from './format.ts';

/** Reinelt's format for the travelling salesman: coordinates, or a matrix as one long list. */
export const TSPLIB: Format = {
  name: 'TSPLIB format',
  read({ text }, remarks) {
    if (!/^\s*(NAME|TYPE|COMMENT|DIMENSION)\s*:/.test(text.slice(0, 200))) return undefined;
    const field = (key: string) => new RegExp(String.raw`^\s*${key}\s*:\s*(\S+)`, 'm').exec(text)?.[1];
    const lines = text.split(/\r\n?|\n/);
    const section = (name: string) => {
      const start = 1 + lines.findIndex((line) => line.trim().startsWith(`${name}_SECTION`));
      const end = lines.findIndex((line, at) => at >= start && /^\s*[A-Z]/.test(line));
      return start > 0 ? { start, lines: lines.slice(start, end < 0 ? undefined : end) } : undefined;
    };
    const n = Number(field('DIMENSION'));
    const [weights, nodes] = [section('EDGE_WEIGHT'), section('NODE_COORD')];
    if (weights) return matrixOf(weights.lines.flatMap(wordsIn), n, field('EDGE_WEIGHT_FORMAT') ?? '');
    if (!nodes) return undefined;

    const rows = nodes.lines.map(wordsIn);
    const names = ['id', 'x', 'y', 'z'].slice(0, rows.find((row) => row.length > 0)?.length);
    const grid = new PackedGrid();
    grid.add(names, nodes.start);
    rows.forEach((row, at) => row.length > 0 && grid.add(row, nodes.start + at + 1));
    if (n && grid.rowCount - 1 !== n)
      remarks.notes.push(`The file announces ${plural(n, 'node')}, but has ${grid.rowCount - 1}.`);
    if (field('EDGE_WEIGHT_TYPE') === 'GEO')
      remarks.notes.push('Latitude and longitude were read as points in a plane.');
    return { grid, decimal: 'point', frame: { header: 0 }, roles: ['id', 'feature', 'feature', 'feature'] };
  },
};

function matrixOf(numbers: string[], n: number, format: string): Sheet {
  // The columns of one triangle are the rows of the other.
  const isLower = format.startsWith('LOWER') === format.endsWith('ROW');
  const diagonal = format.includes('DIAG') ? 1 : 0;
  const lengthOf = (i: number) => (format === 'FULL_MATRIX' ? n : diagonal + (isLower ? i : n - 1 - i));
  const count = format === 'FULL_MATRIX' ? n * n : (n * (n - 1)) / 2 + diagonal * n;
  if (numbers.length !== count || !Number.isInteger(n) || n < 1)
    throw new InputError(
      `The TSPLIB file has ${plural(numbers.length, 'weight')}, which do not fit its DIMENSION and EDGE_WEIGHT_FORMAT.`,
    );
  let at = 0;
  const rows = range(n).map((i) => numbers.slice(at, (at += lengthOf(i))));
  // Some files put a large number on the diagonal, to forbid a trip from a city to itself.
  if (format === 'FULL_MATRIX') rows.forEach((row, i) => (row[i] = '0'));
  return { ...matrixOfRows(range(1, n + 1).map(String), rows)!, decimal: 'point' };
}
