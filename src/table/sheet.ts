import { READING_FIELDS, type ReadOptions, type Separator } from '../settings/reading.ts';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { readBytes } from './bytes.ts';
import { decode } from './decode.ts';
import { MARKS, splitText } from './delimited.ts';
import type { Format } from './formats/format.ts';
import { CELL_LAYOUTS, WHOLE_FILE_FORMATS } from './formats/formats.ts';
import { readWorkbook } from './formats/workbook/workbook.ts';
import type { Sheet } from './grid.ts';
import { detectSeparator } from './guess/separator.ts';
import { Remarks } from './remarks.ts';
import { Archive } from './unpack.ts';

export interface OpenedSheet {
  sheet: Sheet;
  remarks: Remarks;
}

/** A file's cells, whatever its format. The format is told by the contents, since names often lie. */
export async function openSheet(file: File, options: ReadOptions): Promise<OpenedSheet> {
  const remarks = new Remarks();
  const bytes = await readBytes(file, options, remarks);
  const text = bytes instanceof Archive ? '' : decode(bytes, file.name, options, remarks);
  if (!(bytes instanceof Archive) && !/\S/.test(text))
    throw new InputError(`${quote(file.name)} is empty. Check that it was saved or copied in full.`);

  const whole = recognise(WHOLE_FILE_FORMATS, text, remarks, options);
  if (whole) return { sheet: whole, remarks };
  const plain =
    bytes instanceof Archive ? readWorkbook(bytes, options, remarks) : readDelimited(text, options);
  const declared = isLayoutChosen(options)
    ? undefined
    : recognise(CELL_LAYOUTS, { text, grid: plain.grid }, remarks, options);
  if (!declared && plain.separator)
    remarks.found.push(
      `with cells parted by ${READING_FIELDS.separator.choices[plain.separator].toLowerCase()}`,
    );
  return { sheet: { ...plain, ...declared }, remarks };
}

/**
 * Whether the user has chosen the format, the header or the first line. If so, no layout of `CELL_LAYOUTS` is
 * looked for.
 */
export function isLayoutChosen({ format = 'auto', header, firstLine = 'auto' }: ReadOptions): boolean {
  return format !== 'auto' || header !== undefined || firstLine !== 'auto';
}

function recognise<Input>(
  formats: Format<Input>[],
  input: Input,
  remarks: Remarks,
  options: ReadOptions,
): Sheet | undefined {
  for (const { name, read } of formats) {
    const sheet = read(input, remarks, options);
    if (!sheet) continue;
    remarks.found.push(`in ${name}`);
    return sheet;
  }
  return undefined;
}

function readDelimited(text: string, options: ReadOptions): Sheet {
  // Excel lets the first line name the separator. Blanking it keeps the other lines' numbers.
  const [hint = '', mark] = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(text) ?? [];
  const cells = text.slice(hint.length);
  const hinted = (Object.keys(MARKS) as Separator[]).find((each) => MARKS[each] === mark);
  const chosen = options.separator === 'auto' ? undefined : options.separator;
  const separator = chosen ?? hinted ?? detectSeparator(cells);
  return { grid: splitText(cells, separator), separator };
}
