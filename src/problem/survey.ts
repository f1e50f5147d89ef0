import { extent } from 'd3';
import type { Features } from './features.ts';
import { Kernel } from './kernel/kernel.ts';

/** What many steps ask of a table. Its arrays are shared, and must not be changed. */
export interface Survey {
  /** Of the finite values and 0: the least, the most, and the largest in size. */
  least: number;
  most: number;
  largest: number;
  hasGaps: boolean;
  hasMinusInfinity: boolean;
  /** For each feature. Gaps are left out, but make the sample variance NaN. */
  features: Record<'leasts' | 'mosts' | 'totals' | 'zeros' | 'gaps' | 'variances', Float64Array>;
}

const KNOWN = new WeakMap<Float64Array, Survey>();

/** A data set's values never change, so one pass over them serves all who ask. */
export function surveyOf(table: Features): Survey {
  if (!KNOWN.has(table.values)) KNOWN.set(table.values, survey(table));
  return KNOWN.get(table.values)!;
}

function survey(table: Features): Survey {
  const features = tally(table);
  const { leasts, mosts, gaps } = features;
  let least = leasts.reduce((a, b) => Math.min(a, b), 0);
  let most = mosts.reduce((a, b) => Math.max(a, b), 0);
  const hasMinusInfinity = least === -Infinity;
  if (hasMinusInfinity || most === Infinity) {
    const [lowest = 0, highest = 0] = extent(table.values, (value) => (Number.isFinite(value) ? value : 0));
    [least, most] = [Math.min(0, lowest), Math.max(0, highest)];
  }
  return {
    least,
    most,
    largest: Math.max(most, -least),
    hasGaps: gaps.some(Boolean),
    hasMinusInfinity,
    features,
  };
}

/** So many values go into the kernel's memory at a time. */
const VALUES_AT_ONCE = 4096;

function tally({ n, width, values }: Features): Survey['features'] {
  const kernel = new Kernel();
  const rowsAtOnce = Math.min(n, Math.ceil(VALUES_AT_ONCE / width));
  // The kernel takes two values at a time, and so may go past the last one.
  const [rows, tallies] = kernel.blocks([1, rowsAtOnce * width + 1], [7, width]);
  const tallyAt = (row: number) => tallies.values.subarray(row * tallies.stride).subarray(0, width);
  tallyAt(0).fill(Infinity);
  tallyAt(1).fill(-Infinity);
  const [{ loops }, bytes] = [kernel, 8 * width];
  for (let i = 0; i < n; i++) {
    const place = i % rowsAtOnce;
    if (place === 0) rows.values.set(values.subarray(i * width, (i + rowsAtOnce) * width));
    loops.tallyRow(
      rows.address + place * bytes,
      bytes,
      tallies.address,
      tallies.rowBytes,
      i + 1,
      Math.max(1, n - 1),
    );
  }
  // Row 5 has the running means.
  const [leasts, mosts, totals, zeros, gaps, variances] = [0, 1, 2, 3, 4, 6].map((row) =>
    tallyAt(row).slice(),
  );
  return { leasts, mosts, totals, zeros, gaps, variances };
}
