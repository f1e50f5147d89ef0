import writeWorkbook from 'write-excel-file/universal';
import { formatCount } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import type { Row } from './write-csv.ts';

/** Excel's own limit. */
const MOST_COLUMNS = 16_384;
/** The whole sheet is built in memory as XML. */
const MOST_CELLS = 2_000_000;

/** An .xlsx file. Its cells have types, so Excel leaves names such as `SEPT2` and `007` as they are. */
export async function workbookFile(rows: Iterable<Row>): Promise<Blob> {
  const sheet: (string | number | null)[][] = [];
  for (const row of rows) {
    if (row.length > MOST_COLUMNS || sheet.length * row.length > MOST_CELLS) {
      throw new InputError(
        `A workbook holds at most ${formatCount(MOST_COLUMNS)} columns and ${formatCount(MOST_CELLS)} cells. Save this table as CSV.`,
      );
    }
    sheet.push(row.map((cell) => (cell === '' || Number.isNaN(cell) ? null : cell)));
  }
  return writeWorkbook(sheet, { stickyRowsCount: 1 }).toBlob();
}
