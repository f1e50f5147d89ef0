import { greatest } from 'd3';
import type { ReadOptions } from '../../../settings/reading.ts';
import { formatList, quote } from '../../../text/format.ts';
import { InputError } from '../../../text/input-error.ts';
import type { Sheet } from '../../grid.ts';
import type { Remarks } from '../../remarks.ts';
import type { Archive } from '../../unpack.ts';
import { readOds } from './ods.ts';
import type { Worksheet } from './worksheet.ts';
import { readXlsx } from './xlsx.ts';

/** The wanted sheet of a workbook, or else the visible one with the most numbers. */
export function readWorkbook(
  archive: Archive,
  { sheet: wanted, format }: ReadOptions,
  remarks: Remarks,
): Sheet {
  const book = archive.parts.includes('content.xml') ? readOds(archive) : [...readXlsx(archive)];
  if (book.length === 0)
    throw new InputError(
      `${quote(archive.name)} is a document without a sheet. Save the table as CSV or .xlsx.`,
    );
  const sheets = book.map(({ name }) => name);
  const visible = book.some(({ isHidden }) => !isHidden) ? book.filter(({ isHidden }) => !isHidden) : book;
  const chosen =
    wanted === undefined
      ? greatest(visible, ({ numbers }: Worksheet) => numbers)
      : book[sheets.includes(wanted) ? sheets.indexOf(wanted) : Number(wanted) - 1];
  if (!chosen)
    throw new InputError(
      `There is no sheet ${quote(wanted!)}, only ${formatList(sheets.map(quote), undefined, 8)}.`,
    );

  remarks.found.push(`Sheet ${quote(chosen.name)} of a workbook`);
  const others = book.filter((other) => other !== chosen && other.numbers > 0);
  if (wanted === undefined && others.length > 0) {
    const names = others.map(({ name, isHidden }) => (isHidden ? `the hidden ${quote(name)}` : quote(name)));
    remarks.doubts.push({
      text: `Read the sheet ${quote(chosen.name)}. There are numbers in ${formatList(names)} too.`,
      action: `Read ${quote(others[0].name)}`,
      choice: { sheet: others[0].name },
    });
  }
  return {
    grid: chosen.toGrid(format !== 'plain', remarks),
    decimal: 'point',
    workbook: { sheets, sheet: chosen.name },
  };
}
