import type { Separator } from '../../settings/reading.ts';
import type { Scan } from '../../table/scan.ts';
import type { Notation } from '../write-csv.ts';

const DELIMITERS: Partial<Record<Separator, Notation['delimiter']>> = {
  semicolon: ';',
  tab: '\t',
  pipe: '|',
};

/** Spaces would not part the cells of a result, and commas give way to semicolons where they are decimal. */
export function notationOf({ sheet, columns }: Scan): Notation | undefined {
  const hasDecimalComma = columns.some(({ decimal }) => decimal === 'comma');
  const delimiter = (sheet.separator && DELIMITERS[sheet.separator]) ?? (hasDecimalComma ? ';' : undefined);
  return delimiter && { delimiter, hasDecimalComma };
}
