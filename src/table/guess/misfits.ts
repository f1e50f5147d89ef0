import { quantile, range, sort } from 'd3';
import type { ReadOptions, Role } from '../../settings/reading.ts';
import { formatCount, quote } from '../../text/format.ts';
import { findColumns, listOf } from '../column-list.ts';
import type { Column } from '../column.ts';
import type { Remarks } from '../remarks.ts';
import { nameOf, placeOf, type Table } from '../table.ts';

/**
 * A row or column is a misfit if its values are at least this many times larger, or smaller, than those of
 * all the others.
 */
const GAP = 10;
const MOST_MISFITS = 3;
const FEWEST_OTHERS = 4;

/** Of each row, or of each column, without its zeros and gaps. */
interface Profiles {
  /** The mean of the absolute values. */
  sizes: Float64Array;
  counts: Int32Array;
  wholes: Int32Array;
}

/**
 * Warns of rows and columns whose values are wildly unlike the others. This catches totals and metadata in
 * formats that the reader does not know.
 */
export function pointOutMisfits(
  table: Table,
  columns: Column[],
  roles: Role[],
  options: ReadOptions,
  remarks: Remarks,
): void {
  const features = range(columns.length).filter((c) => roles[c] === 'feature');
  const [ofRows, ofColumns] = profilesOf(
    table.n,
    features.map((c) => columns[c].values),
  );

  const misfits = misfitsAmong(ofColumns, true);
  // Samples are of one size, but a price and an area may well dwarf the numbers of rooms.
  const areUnitsMixed = table.rowKind === 'ordinary' && misfits.length > 1;
  const chosen = new Set(options.roles?.flatMap(({ columns: list }) => findColumns(list, table.names)));
  for (const { at, how } of areUnitsMixed ? [] : misfits) {
    const c = features[at];
    if (chosen.has(c) || ofColumns.sizes[at] === 1 || table.declared[c] || columns[c].spelt) continue;
    remarks.doubts.push({
      text: `${quote(nameOf(table, c))} ${how} columns, and may be no measurement like them.`,
      action: 'Leave it out',
      choice: { roles: [{ columns: listOf(c, c, table.names), role: 'ignore' }] },
    });
  }
  const id = roles.indexOf('id');
  // A file's columns are judged alike whichever way it is transposed.
  const suspicion = table.isTransposed ? 'no sample like them' : 'a total, a setting or a mistake';
  for (const { at, how } of features.length > 1 ? misfitsAmong(ofRows, table.isTransposed) : []) {
    const name = id < 0 ? 'The object' : quote(table.cell(at, id));
    remarks.doubts.push({
      text: `${name} in ${placeOf(table, at)} ${how} objects, and may be ${suspicion}.`,
      action: 'Leave it out',
      choice: { ignoredObjects: [table.numberOf(at)] },
    });
  }
}

function profilesOf(n: number, columns: Float64Array[]): Profiles[] {
  const blank = (length: number, count: number) => ({
    sizes: new Float64Array(length),
    counts: new Int32Array(length).fill(count),
    wholes: new Int32Array(length),
  });
  const [ofRows, ofColumns] = [blank(n, columns.length), blank(columns.length, n)];
  columns.forEach((values, c) => (ofColumns.sizes[c] = addColumn(values, c, ofRows, ofColumns)));
  for (const { sizes, counts } of [ofRows, ofColumns]) counts.forEach((count, at) => (sizes[at] /= count));
  return [ofRows, ofColumns];
}

/** Adds a column to the rows' profiles, and to the counts of its own. Returns the sum of its absolute values. */
function addColumn(values: Float64Array, c: number, ofRows: Profiles, ofColumns: Profiles): number {
  const { sizes, counts, wholes } = ofRows;
  const { counts: ownCounts, wholes: ownWholes } = ofColumns;
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const value = Math.abs(values[i]);
    // A feature that is seldom present should not seem to have small values.
    if (!(value > 0)) {
      counts[i]--;
      ownCounts[c]--;
      continue;
    }
    sizes[i] += value;
    size += value;
    if (Math.floor(value) !== value) continue;
    wholes[i]++;
    ownWholes[c]++;
  }
  return size;
}

function misfitsAmong(
  { sizes, counts, wholes }: Profiles,
  canBeSmall: boolean,
): { at: number; how: string }[] {
  const filled = range(sizes.length).filter((at) => sizes[at] > 0);
  // The empty ones are NaN, and come last.
  const sorted = sizes.toSorted().subarray(0, filled.length);
  const found = new Map<number, string>();
  for (let count = 1; count <= Math.min(MOST_MISFITS, sorted.length - FEWEST_OTHERS); count++) {
    for (const isLarge of canBeSmall ? [true, false] : [true]) {
      const cut = isLarge ? sorted.length - count : count;
      const gap = sorted[cut] / sorted[cut - 1];
      if (gap < GAP) continue;
      // Where the others differ as widely, as features in several units do, a gap says nothing.
      const others = isLarge ? sorted.subarray(0, cut) : sorted.subarray(cut);
      if (gap < quantile(others, 0.9)! / quantile(others, 0.25)!) continue;
      const beyond = filled.filter((at) => sizes[at] >= sorted[cut] === isLarge);
      for (const at of sort(beyond, (each) => sizes[each]))
        found.set(
          at,
          `is at least ${formatCount(Math.floor(gap))} times ${isLarge ? 'larger' : 'smaller'} than the other`,
        );
    }
  }
  const whole = filled.filter((at) => wholes[at] === counts[at]);
  if (
    whole.length === 1 &&
    filled.length > 2 * FEWEST_OTHERS &&
    counts[whole[0]] >= 6 &&
    !found.has(whole[0])
  )
    found.set(whole[0], 'holds only whole numbers, unlike all other');
  return Array.from(found, ([at, how]) => ({ at, how }));
}
