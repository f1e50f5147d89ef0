import { range } from 'd3';
import { chooseRoles, scanSheet, type Upload } from '../data/read/read.ts';
import { Remarks } from '../data/read/remarks.ts';
import { openSheet } from '../data/read/sheet.ts';
import { nameOf } from '../data/read/table.ts';
import { spreadsheetFile, type Row } from '../data/write-csv.ts';

/** The user's own cells as they wrote them, unused columns too, with the added columns after the ids. */
export async function besideOriginal({ file, options }: Upload, added: Row[]): Promise<Blob> {
  const scan = scanSheet(await openSheet(file, options), options);
  const { table, sheet, columns } = scan;
  const split = chooseRoles(scan, options, new Remarks()).roles.indexOf('id') + 1;
  const all = range(table.names.length);
  function* rows(): Generator<Row> {
    yield all.map((c): Row[number] => nameOf(table, c)).toSpliced(split, 0, ...added[0]);
    for (let i = 0; i < table.n; i++)
      yield all.map((c): Row[number] => table.cell(i, c)).toSpliced(split, 0, ...added[i + 1]);
  }
  const hasDecimalComma = columns.some(({ decimal }) => decimal === 'comma');
  return spreadsheetFile(rows(), {
    hasDecimalComma,
    hasSemicolons: hasDecimalComma || sheet.separator === 'semicolon',
  });
}
