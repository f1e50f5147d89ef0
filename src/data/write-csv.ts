import Papa from 'papaparse';

/** Text that a spreadsheet would run as a formula. A plain negative number is not among it. */
const FORMULA = /^(?![+-]\d*[.,]?\d+(e[+-]?\d+)?$)[=+\-@\t\r]/i;

/** CSV in which users' text stays text: what could be a formula gets a leading apostrophe. */
export function writeCsv(rows: (string | number)[][]): string {
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}
