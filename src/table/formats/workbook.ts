import { unzipSync } from 'fflate';
import readWorkbook, { type CellValue } from 'read-excel-file/universal';
import { formatList, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import type { Bytes } from '../bytes.ts';
import { isNumber } from '../cells.ts';
import type { Sheet } from '../grid.ts';
import { checkBytes, checkCells } from '../limits.ts';
import { gridOf } from '../packed-grid.ts';
import type { Remarks } from '../remarks.ts';

/** The wanted sheet of an .xlsx file, or else the one with the most numbers. */
export async function readSheet(
  bytes: Bytes,
  name: string,
  wanted: string | undefined,
  remarks: Remarks,
): Promise<Sheet> {
  const damaged = new InputError(`${quote(name)} is a damaged workbook. Save it again, or as CSV.`);
  const parts = listParts(bytes, damaged);
  if (!parts.some((part) => part.name.startsWith('xl/') && part.name.endsWith('workbook.xml'))) {
    throw new InputError(
      `${quote(name)} is a zip archive or a document, but no .xlsx workbook. Unpack it, or save the table as CSV or .xlsx.`,
    );
  }
  checkBytes(
    parts.reduce((sum, part) => sum + part.originalSize, 0),
    name,
    ' when unpacked',
  );

  const book = await readWorkbook(new Blob([bytes])).catch(() => Promise.reject(damaged));
  const sheets = book.map(({ sheet }) => sheet);
  const counts = book.map(({ data }) =>
    data.reduce((sum, row) => sum + row.filter((value) => isNumber(textOf(value))).length, 0),
  );
  let place = counts.indexOf(Math.max(...counts));
  if (wanted !== undefined) place = sheets.includes(wanted) ? sheets.indexOf(wanted) : Number(wanted) - 1;
  if (!(place in book)) {
    throw new InputError(
      `There is no sheet ${quote(wanted ?? '1')}, only ${formatList(sheets.map(quote), undefined, 8)}.`,
    );
  }
  const { data, sheet } = book[place];
  checkCells(data.length, data[0]?.length ?? 0);

  remarks.found.push(`Sheet ${quote(sheet)} of a workbook`);
  const others = sheets.filter((_, other) => other !== place && counts[other] > 0);
  if (wanted === undefined && others.length > 0) {
    remarks.doubts.push({
      text: `Read the sheet ${quote(sheet)}. There are numbers in ${formatList(others.map(quote))} too.`,
      action: `Read ${quote(others[0])}`,
      choice: { sheet: others[0] },
    });
  }
  return { grid: gridOf(data.map((row) => row.map(textOf))), decimal: 'point', workbook: { sheets, sheet } };
}

/** The names and sizes in a zip file, without unpacking anything. */
function listParts(bytes: Bytes, damaged: Error) {
  const parts: { name: string; originalSize: number }[] = [];
  try {
    unzipSync(bytes, { filter: (part) => parts.push(part) < 0 });
  } catch {
    throw damaged;
  }
  return parts;
}

function textOf(value: CellValue | null): string {
  if (value instanceof Date) return (value.toJSON() ?? '').replace('T00:00:00.000Z', '');
  return String(value ?? '').trim();
}
