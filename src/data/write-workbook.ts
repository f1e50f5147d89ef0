import { max, range } from 'd3';
import { strToU8, zipSync } from 'fflate';
import type { Bytes } from '../table/unpack.ts';
import { DATE_FORMATS, type Moment } from '../table/formats/workbook/dates.ts';
import { addressOf } from '../table/formats/workbook/worksheet.ts';
import { escapeXml, formatCount } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import type { Row } from './write-csv.ts';

/** Excel's own limits. */
export const MOST_COLUMNS = 16_384;
const MOST_CHARACTERS = 32_767;
/** The whole sheet is built in memory as XML. */
const MOST_CELLS = 2_000_000;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

export type TypedCell = Row[number] | Moment;

export interface Worksheet {
  name: string;
  /** The first is the header. */
  rows: TypedCell[][];
  /** Whether it holds paragraphs, which get wide columns and wrap. */
  isProse?: boolean;
}

export function fitsWorksheet(rows: number, columns: number): boolean {
  return columns <= MOST_COLUMNS && rows * columns <= MOST_CELLS;
}

/** An .xlsx file. Its cells have types, so Excel leaves names such as `SEPT2` and `007` as they are. */
export function workbookFile(sheets: Worksheet[]): Blob {
  const links = (...targets: string[][]) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const typed = (part: string, type: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const paths = sheets.map((_, at) => `worksheets/sheet${at + 1}`);
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${typed('workbook', 'sheet.main')}${paths.map((path) => typed(path, 'worksheet')).join('')}${typed('styles', 'styles')}</Types>`,
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': links(...paths.map((path) => ['worksheet', `${path}.xml`]), [
      'styles',
      'styles.xml',
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${sheets.map(({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`).join('')}</sheets></workbook>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${paths[at]}.xml`, sheetXml(sheet)])),
  };
  const files = Object.entries(parts).map(
    ([name, xml]) => [name, strToU8(`<?xml version="1.0" encoding="UTF-8"?>${xml}`)] as const,
  );
  return new Blob([zipSync(Object.fromEntries(files)) as Bytes], {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  });
}

/** So many rows decide how wide the columns are. */
const ROWS_MEASURED = 200;

function sheetXml({ rows, isProse = false }: Worksheet): string {
  const width = max(rows, (row) => row.length) ?? 0;
  if (!fitsWorksheet(rows.length, width)) {
    throw new InputError(
      `A sheet holds at most ${formatCount(MOST_COLUMNS)} columns and ${formatCount(MOST_CELLS)} cells. Save this table as CSV.`,
    );
  }
  const measured = rows.slice(0, ROWS_MEASURED);
  const columns = range(width).map((column) => {
    const longest = max(measured, (row) => lengthOf(row[column] ?? ''))!;
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(isProse ? 120 : 40, Math.max(9, longest + 3))}" customWidth="1"/>`;
  });
  const lines = rows.map((row, line) => {
    const style = line === 0 ? STYLE.header : isProse ? STYLE.prose : STYLE.plain;
    const cells = row.map((cell, column) => cellXml(cell, addressOf(line, column), style));
    return `<row r="${line + 1}">${cells.join('')}</row>`;
  });
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

/** Places among the styles. */
const STYLE = { plain: 0, header: 1, prose: 2, firstDate: 3 };

const STYLES = [
  `<styleSheet ${MAIN}><numFmts>`,
  ...DATE_FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`),
  '</numFmts><fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders>',
  '<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>',
  '<xf numFmtId="0" fontId="1" applyFont="1"/>',
  '<xf numFmtId="0" applyAlignment="1"><alignment horizontal="left" vertical="top" wrapText="1"/></xf>',
  ...DATE_FORMATS.map((_, at) => `<xf numFmtId="${164 + at}" applyNumberFormat="1"/>`),
  '</cellXfs></styleSheet>',
].join('');

function lengthOf(cell: TypedCell): number {
  return (typeof cell === 'object' ? DATE_FORMATS[cell.format] : String(cell)).length;
}

function cellXml(cell: TypedCell, address: string, style: number): string {
  const start = `<c r="${address}"${style ? ` s="${style}"` : ''}`;
  if (typeof cell === 'number') {
    if (Number.isFinite(cell)) return `${start}><v>${cell}</v></c>`;
    return Number.isNaN(cell) ? '' : cellXml(String(cell), address, style);
  }
  if (typeof cell === 'object')
    return `<c r="${address}" s="${STYLE.firstDate + cell.format}"><v>${cell.days}</v></c>`;
  // XML cannot hold control characters, and Excel reads _x0041_ as one.
  const text = escapeXml(
    cell.length > MOST_CHARACTERS ? `${cell.slice(0, MOST_CHARACTERS - 1)}…` : cell,
  ).replace(
    /_(?=x[\dA-F]{4}_)|[^\P{Cc}\t\n\r]|[\ufffe\uffff]/giu,
    (odd) => `_x${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return cell && `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}
