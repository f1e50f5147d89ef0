import { READING_FIELDS, type ReadOptions, type Separator } from '../settings/reading.ts';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { isZip, readBytes } from './bytes.ts';
import { decode } from './decode.ts';
import { MARKS, splitText } from './delimited.ts';
import { isArff, readArff } from './formats/arff.ts';
import { isGct, readGct } from './formats/gct.ts';
import type { Sheet } from './grid.ts';
import { detectSeparator } from './guess/separator.ts';
import { Remarks } from './remarks.ts';

export interface OpenedSheet {
  sheet: Sheet;
  remarks: Remarks;
}

/** A file's cells, whatever its format. The format is told by the contents, since names often lie. */
export async function openSheet(file: File, options: ReadOptions): Promise<OpenedSheet> {
  const remarks = new Remarks();
  return { sheet: await readCells(file, options, remarks), remarks };
}

async function readCells(file: File, options: ReadOptions, remarks: Remarks): Promise<Sheet> {
  const bytes = await readBytes(file);
  if (isZip(bytes))
    return (await import('./formats/workbook.ts')).readSheet(bytes, file.name, options.sheet, remarks);

  const text = decode(bytes, file.name, options, remarks);
  if (!/\S/.test(text))
    throw new InputError(`${quote(file.name)} is empty. Check that it was saved or copied in full.`);
  if (isGct(text) || isArff(text)) {
    remarks.found.push(isGct(text) ? 'in GCT format' : 'in ARFF format');
    return isGct(text) ? readGct(text, remarks) : readArff(text);
  }

  // Excel lets the first line name the separator. Blanking it keeps the other lines' numbers.
  const [hint = '', mark] = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(text) ?? [];
  const cells = text.slice(hint.length);
  const hinted = (Object.keys(MARKS) as Separator[]).find((each) => MARKS[each] === mark);
  const chosen = options.separator === 'auto' ? undefined : options.separator;
  const separator = chosen ?? hinted ?? detectSeparator(cells);
  remarks.found.push(`with cells parted by ${READING_FIELDS.separator.choices[separator].toLowerCase()}`);
  return { grid: splitText(cells, separator), separator };
}
