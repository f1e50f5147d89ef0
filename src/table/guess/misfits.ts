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

interface Profile {
  /** The mean of the absolute values, but for zeros. */
  size: number;
  isWhole: boolean;
  count: number;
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
  const blank = (): Profile => ({ size: 0, isWhole: true, count: 0 });
  const [ofRows, ofColumns] = [range(table.n).map(blank), features.map(blank)];
  const add = (profile: Profile, value: number) => {
    profile.size += Math.abs(value);
    profile.isWhole &&= Math.floor(value) === value;
    profile.count++;
  };
  features.forEach((c, at) => {
    const { values } = columns[c];
    for (let i = 0; i < table.n; i++) {
      // Skip zeros and missing values, so that a feature that is seldom present does not seem to have small
      // values.
      if (!values[i]) continue;
      add(ofRows[i], values[i]);
      add(ofColumns[at], values[i]);
    }
  });
  for (const profile of [...ofRows, ...ofColumns]) profile.size /= profile.count;

  const chosen = new Set(options.roles?.flatMap(({ columns: list }) => findColumns(list, table.names)));
  for (const { at, how } of misfitsAmong(ofColumns, true)) {
    const c = features[at];
    if (chosen.has(c) || ofColumns[at].size === 1 || table.declared[c] || columns[c].spelt) continue;
    remarks.doubts.push({
      text: `${quote(nameOf(table, c))} ${how} columns, and may be no measurement like them.`,
      action: 'Leave it out',
      choice: { roles: [{ columns: listOf(c, c, table.names), role: 'ignore' }] },
    });
  }
  const id = roles.indexOf('id');
  // A file's columns are judged alike whichever way it is turned.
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

function misfitsAmong(profiles: Profile[], canBeSmall: boolean): { at: number; how: string }[] {
  const order = sort(
    range(profiles.length).filter((at) => profiles[at].size > 0),
    (at) => profiles[at].size,
  );
  const sizes = order.map((at) => profiles[at].size);
  const found = new Map<number, string>();
  for (let count = 1; count <= Math.min(MOST_MISFITS, order.length - FEWEST_OTHERS); count++) {
    for (const isLarge of canBeSmall ? [true, false] : [true]) {
      const cut = isLarge ? order.length - count : count;
      const gap = sizes[cut] / sizes[cut - 1];
      if (gap < GAP) continue;
      // Where the others differ as widely, as features in several units do, a gap says nothing.
      const others = isLarge ? sizes.slice(0, cut) : sizes.slice(cut);
      if (gap < quantile(others, 0.9)! / quantile(others, 0.25)!) continue;
      for (const at of isLarge ? order.slice(cut) : order.slice(0, cut))
        found.set(
          at,
          `is at least ${formatCount(Math.floor(gap))} times ${isLarge ? 'larger' : 'smaller'} than the other`,
        );
    }
  }
  const whole = order.filter((at) => profiles[at].isWhole);
  if (
    whole.length === 1 &&
    order.length > 2 * FEWEST_OTHERS &&
    profiles[whole[0]].count >= 6 &&
    !found.has(whole[0])
  )
    found.set(whole[0], 'holds only whole numbers, unlike all other');
  return Array.from(found, ([at, how]) => ({ at, how }));
}
