import { range } from 'd3';
import type { Sheet } from '../grid.ts';
import type { Table } from '../table.ts';

/** A rank as Greengenes and GTDB mark it, or the ending of a family or an order. */
const TAXON = /\b[dkpcofg]__|[A-Z][a-z]{3,}(aceae|ales)(?![a-z])/;

/** What the lines are called if they are taxa. Without a word of their own they are features, as in QIIME. */
export function nounOfTaxa(table: Table): Sheet['rowNoun'] {
  const [first = ''] = table.names;
  if (/gene|protein|transcript|probe/i.test(first)) return undefined;
  const lines = range(0, table.n, Math.ceil(table.n / 100));
  const shareOf = (column: number, pattern: RegExp) =>
    lines.filter((line) => pattern.test(table.cell(line, column))).length / lines.length;
  for (const noun of ['OTU', 'ASV'] as const) {
    const pattern = new RegExp(String.raw`^z?${noun}(s?$|[\W_]?(id|\d))`, 'i');
    if (pattern.test(first) || shareOf(0, pattern) > 0.5) return noun;
  }
  return [0, table.names.length - 1].some((column) => shareOf(column, TAXON) > 0.2) ? 'feature' : undefined;
}
