import { range } from 'd3';
import { chooseRoles, type Upload } from '../data/read/read.ts';
import { type Row, spreadsheetFile } from '../data/write-csv.ts';
import { workbookFile } from '../data/write-workbook.ts';
import { Remarks } from '../table/remarks.ts';
import { scanSheet } from '../table/scan.ts';
import { openSheet } from '../table/sheet.ts';
import { nameOf } from '../table/table.ts';

export type TableFormat = 'csv' | 'xlsx';

/** The user's own cells as they wrote them, unused columns too, with the added columns after the ids. */
export async function besideOriginal(
  { file, options }: Upload,
  added: Row[],
  format: TableFormat,
): Promise<Blob> {
  const scan = scanSheet(await openSheet(file, options), options);
  const { table, sheet, columns } = scan;
  const { roles } = chooseRoles(scan, options, new Remarks());
  const split = roles.indexOf('id') + 1;
  const all = range(table.names.length);
  const cellOf = (i: number, c: number): Row[number] => {
    const text = table.cell(i, c);
    if (format === 'csv') return text;
    const value = columns[c].values[i];
    // “<0.5” and “yes” say more than the numbers that they were taken for.
    const isNumber =
      !Number.isNaN(value) &&
      ((roles[c] === 'feature' && !/[<>≤≥±(]|\p{L}(?![+-]?\d)/u.test(text)) || String(value) === text);
    return isNumber ? value : text;
  };
  function* rows(): Generator<Row> {
    yield all.map((c): Row[number] => nameOf(table, c)).toSpliced(split, 0, ...added[0]);
    for (let i = 0; i < table.n; i++) yield all.map((c) => cellOf(i, c)).toSpliced(split, 0, ...added[i + 1]);
  }
  if (format === 'xlsx') return workbookFile(rows(), sheet.workbook !== undefined);
  const hasDecimalComma = columns.some(({ decimal }) => decimal === 'comma');
  return spreadsheetFile(rows(), {
    hasDecimalComma,
    hasSemicolons: hasDecimalComma || sheet.separator === 'semicolon',
  });
}
