import Papa from 'papaparse';

export type Row = (string | number)[];

/** Text that a spreadsheet would run as a formula. A plain negative number is not among it. */
const FORMULA = /^(?![+-][\d.,' ]*\d(e[+-]?\d+)?%?$)[=+\-@\t\r]/i;

/** CSV in which users' text stays text: what could be a formula gets a leading apostrophe. */
export function writeCsv(rows: Row[]): string {
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

/** How a user's file parts its cells and marks decimals. */
export interface Notation {
  delimiter: ',' | ';' | '\t' | '|';
  hasDecimalComma: boolean;
}

/** A file for Excel, which needs a byte-order mark to read accents. */
export function spreadsheetFile(
  rows: Iterable<Row>,
  { delimiter, hasDecimalComma }: Notation = { delimiter: ',', hasDecimalComma: false },
): Blob {
  const options = { delimiter, escapeFormulae: FORMULA };
  const local = (cell: Row[number]) =>
    typeof cell !== 'number'
      ? cell
      : Number.isNaN(cell)
        ? ''
        : String(cell).replace('.', hasDecimalComma ? ',' : '.');
  const lines = Array.from(rows, (row) => `${Papa.unparse([row.map(local)], options)}\r\n`);
  return new Blob(['\ufeff', ...lines], {
    type: delimiter === '\t' ? 'text/tab-separated-values' : 'text/csv',
  });
}
