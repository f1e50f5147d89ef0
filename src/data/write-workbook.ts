import { strToU8, zipSync } from 'fflate';
import type { Bytes } from '../table/unpack.ts';
import { DATE_FORMATS, daysOf } from '../table/formats/workbook/dates.ts';
import { addressOf } from '../table/formats/workbook/worksheet.ts';
import { escapeXml, formatCount } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import type { Row } from './write-csv.ts';

/** Excel's own limit. */
const MOST_COLUMNS = 16_384;
/** The whole sheet is built in memory as XML. */
const MOST_CELLS = 2_000_000;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/**
 * An .xlsx file. Its cells have types, so Excel leaves names such as `SEPT2` and `007` as they are. With `hasDates`, the
 * dates and times that the reader spelt out become dates again.
 */
export function workbookFile(rows: Iterable<Row>, hasDates = false): Blob {
  const lines: string[] = [];
  for (const row of rows) {
    if (row.length > MOST_COLUMNS || lines.length * row.length > MOST_CELLS) {
      throw new InputError(
        `A workbook holds at most ${formatCount(MOST_COLUMNS)} columns and ${formatCount(MOST_CELLS)} cells. Save this table as CSV.`,
      );
    }
    const cells = row.map((cell, column) => cellXml(cell, addressOf(lines.length, column), hasDates));
    lines.push(`<row r="${lines.length + 1}">${cells.join('')}</row>`);
  }
  const links = (...targets: string[][]) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const typed = (part: string, type: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${typed('workbook', 'sheet.main')}${typed('worksheets/sheet1', 'worksheet')}${typed('styles', 'styles')}</Types>`,
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': links(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews><sheetFormatPr defaultRowHeight="15" defaultColWidth="${hasDates ? 19 : 12}"/><sheetData>${lines.join('')}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(
    ([name, xml]) => [name, strToU8(`<?xml version="1.0" encoding="UTF-8"?>${xml}`)] as const,
  );
  return new Blob([zipSync(Object.fromEntries(files)) as Bytes], {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  });
}

/** Style 0 is plain, and those of the dates follow. */
const STYLES = [
  `<styleSheet ${MAIN}><numFmts>`,
  ...DATE_FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`),
  '</numFmts><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders>',
  '<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>',
  ...DATE_FORMATS.map((_, at) => `<xf numFmtId="${164 + at}" applyNumberFormat="1"/>`),
  '</cellXfs></styleSheet>',
].join('');

function cellXml(cell: Row[number], address: string, hasDates: boolean): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? `<c r="${address}"><v>${cell}</v></c>` : '';
  const date = hasDates && daysOf(cell);
  if (date) return `<c r="${address}" s="${date.format + 1}"><v>${date.days}</v></c>`;
  // XML cannot hold control characters, and Excel reads _x0041_ as one.
  const text = escapeXml(cell).replace(
    /_(?=x[\dA-F]{4}_)|[^\P{Cc}\t\n\r]|[\ufffe\uffff]/giu,
    (odd) => `_x${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return cell && `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}
