import { range } from 'd3';
import type { ReadOptions, Role } from '../../settings/reading.ts';
import { formatCount, plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { Form } from '../cells.ts';
import { type Column, isNumeric } from '../column.ts';
import { type Remarks, Tally } from '../remarks.ts';
import { placeOf, type Table } from '../table.ts';

/**
 * The relative asymmetry that is allowed. Programs that compute the two triangles separately differ in the
 * last printed digits.
 */
const TOLERANCE = 1e-4;

/** The columns that form a dissimilarity matrix, if the table is one. */
export function matrixColumns(
  table: Table,
  columns: Column[],
  chosen: Map<number, Role>,
  options: ReadOptions,
  remarks: Remarks,
): Set<number> | undefined {
  if (options.matrix === false) return undefined;
  const { n } = table;
  // A triangle without its diagonal has a column with nothing in it.
  const isCandidate = (c: number) =>
    isNumeric(columns[c]) || (table.names[c] !== '' && columns[c].counts[Form.missing] === n);
  const candidates = range(columns.length).filter((c) =>
    chosen.has(c) ? chosen.get(c) === 'feature' : isCandidate(c),
  );
  // Numbers may name the objects before the matrix, or give their classes after it.
  const spans =
    candidates.length === n + 1
      ? [candidates.slice(1), candidates.slice(0, n)]
      : [inOrderOfRows(table, candidates)];
  const faults = spans.map((span) => {
    const values = span.map((c) => columns[c].values);
    const mayBeSimilarities = n > 0 && values.length === n && options.format !== 'plain';
    return whyNoMatrix(table, values, mayBeSimilarities ? selfSimilarityOf(n, (i, j) => values[j][i]) : 0);
  });
  const span = spans.at(faults.includes(undefined) ? faults.indexOf(undefined) : spans.length);
  if (options.matrix && !span) throw new InputError(`This is no dissimilarity matrix: ${faults[0]}.`);
  if (span && (options.matrix || n > 2)) return new Set(span);

  const isNamedAlike = spans.some(
    (each) => each.length === n && n > 2 && each.every((c, i) => table.names[c] === table.cell(i, 0)),
  );
  if (isNamedAlike) {
    remarks.notes.push(
      `Rows and columns have the same names, but were read as objects and features, not as dissimilarities: ${faults[0]}.`,
    );
  }
  return undefined;
}

/** The columns of a matrix in the order of its rows, if the two have the same names. */
function inOrderOfRows(table: Table, columns: number[]): number[] {
  if (columns.length !== table.n) return columns;
  const byName = new Map(columns.map((c) => [table.names[c], c]));
  const naming = range(table.names.length).find((c) => !columns.includes(c)) ?? 0;
  const ordered = range(table.n).map((i) => byName.get(table.cell(i, naming)));
  return new Set([...ordered, undefined]).size > table.n ? (ordered as number[]) : columns;
}

/** Similarities have their highest value all along the diagonal. This is that value, or else 0. */
function selfSimilarityOf(n: number, at: (i: number, j: number) => number): number {
  const top = Number(at(0, 0).toPrecision(9));
  const isTop = (i: number) =>
    Math.abs(at(i, i) - top) <= 1e-6 * top && range(n).every((j) => !(at(i, j) > top * (1 + 1e-6)));
  return top > 0 && range(n).every(isTop) ? top : 0;
}

function whyNoMatrix(table: Table, columns: Float64Array[], top = 0): string | undefined {
  const { n } = table;
  if (columns.length !== n)
    return `it has ${plural(n, 'row')} but ${formatCount(columns.length)} columns of numbers`;
  for (let i = 0; i < n; i++) {
    const own = columns[i][i];
    if (!top && Math.abs(own) > 1e-9 * Math.max(columns[0][n - 1] || 0, columns[n - 1][0] || 0))
      return `the diagonal should be 0, or for similarities their highest value, but is ${own} in ${placeOf(table, i)}`;
    for (let j = 0; j < i; j++) {
      const [a, b] = [columns[j][i], columns[i][j]];
      const between = () => `between ${placeOf(table, j)} and ${placeOf(table, i)}`;
      if (Number.isNaN(a) && Number.isNaN(b)) return `there is no number ${between()}`;
      if (!top && (a < 0 || b < 0)) return `the number ${between()} is negative`;
      if (Math.abs(a - b) > TOLERANCE * Math.max(a, b, top))
        return `it gives both ${a} and ${b} ${between()}`;
    }
  }
  return undefined;
}

/** Fills an empty half from the other, and evens out rounding between the halves. */
export function symmetrise(values: Float64Array, table: Table, remarks: Remarks): void {
  const { n } = table;
  const top = selfSimilarityOf(n, (i, j) => values[i * n + j]);
  if (top) {
    values.forEach((value, at) => (values[at] = Math.max(0, top - value)));
    remarks.notes.push(
      `The diagonal is ${top}, so the numbers are similarities s. They were turned into ${top} − s.`,
    );
  }
  const [mirrored, averaged] = [new Tally(), new Tally()];
  for (let i = 0; i < n; i++) {
    values[i * n + i] = 0;
    for (let j = 0; j < i; j++) {
      const [a, b] = [values[i * n + j], values[j * n + i]];
      if (a === b) continue;
      const isHalf = Number.isNaN(a + b);
      values[i * n + j] = values[j * n + i] = isHalf ? a || b || 0 : (a + b) / 2;
      (isHalf ? mirrored : averaged).add(() => `${placeOf(table, j)} with ${placeOf(table, i)}`);
    }
  }
  remarks.count(
    mirrored,
    (count) =>
      `Copied ${plural(count, 'dissimilarity', 'dissimilarities')} from the other half of the matrix`,
  );
  remarks.count(
    averaged,
    (count) => `Averaged ${plural(count, 'pair')} of dissimilarities that differ by rounding`,
  );
}
