import type { Archive } from '../../unpack.ts';
import { dateText, timeText } from './dates.ts';
import { addressOf, Worksheet } from './worksheet.ts';
import { walkXml } from './xml.ts';

/** Office Open XML. Sheets that hold only a chart are passed over. */
export function* readXlsx(archive: Archive): Generator<Worksheet> {
  const links = new Map<string | undefined, { type: string; part: string }>();
  walkXml(archive, 'xl/_rels/workbook.xml.rels', {
    open(element, attribute) {
      const target = attribute('Target') ?? '';
      const part = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      if (element === 'Relationship')
        links.set(attribute('Id'), { type: attribute('Type')?.split('/').at(-1) ?? '', part });
    },
  });
  const partOf = (wanted: string) =>
    [...links.values()].find(({ type, part }) => type === wanted && archive.parts.includes(part))?.part;

  const sheets: { name: string; isHidden: boolean; part: string }[] = [];
  let firstDay = 0;
  walkXml(archive, 'xl/workbook.xml', {
    open(element, attribute) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attribute('date1904') ?? '')) firstDay = 1462;
      const link = element === 'sheet' ? links.get(attribute('id')) : undefined;
      if (link?.type === 'worksheet')
        sheets.push({
          name: attribute('name') ?? '',
          isHidden: /hidden/i.test(attribute('state') ?? ''),
          part: link.part,
        });
    },
  });
  const [strings, styles] = [
    readStrings(archive, partOf('sharedStrings')),
    readStyles(archive, partOf('styles')),
  ];
  const textOf = (value: string, type: string | undefined, style: number) => {
    if (value === '') return '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'b') return String(value === '1');
    if (type === 'd') return value.replace(/(T00:00:00)?(\.\d*)?Z?$/, '').replace('T', ' ');
    const number = Number(value);
    if ((type ?? 'n') !== 'n' || !Number.isFinite(number)) return unescaped(value);
    return styles[style] === 'date'
      ? dateText(number + firstDay)
      : styles[style] === 'time'
        ? timeText(number)
        : String(number);
  };
  for (const { name, isHidden, part } of sheets)
    yield readCells(archive, part, new Worksheet(name, isHidden), textOf);
}

type TextOf = (value: string, type: string | undefined, style: number) => string;

function readCells(archive: Archive, part: string, sheet: Worksheet, textOf: TextOf): Worksheet {
  // Addresses are optional: without one, a row or cell follows the last.
  let [row, column] = [-1, -1];
  let cell = { type: undefined as string | undefined, style: 0, hasFormula: false };
  const value = new TextCollector();
  walkXml(archive, part, {
    open(element, attribute) {
      value.open(element);
      if (element === 'c') {
        column = placeOf(attribute('r'))?.[1] ?? column + 1;
        cell = { type: attribute('t'), style: Number(attribute('s') ?? 0), hasFormula: false };
      } else if (element === 'f') cell.hasFormula = true;
      else if (element === 'row') [row, column] = [(Number(attribute('r')) || row + 2) - 1, -1];
      else if (element === 'mergeCell') {
        const [from, to] = (attribute('ref') ?? '').split(':').map(placeOf);
        if (from && to) sheet.merge(...from, ...to);
      }
    },
    text: value.text,
    close(element) {
      value.close(element);
      if (element !== 'c') return;
      const text = value.take();
      if (text === '' && cell.hasFormula && cell.type !== 'str')
        sheet.uncomputed.add(() => addressOf(row, column));
      sheet.set(
        row,
        column,
        textOf(text, cell.type, cell.style).trim(),
        /^(s|str|inlineStr)$/.test(cell.type ?? ''),
      );
    },
  });
  return sheet;
}

function placeOf(address = ''): [row: number, column: number] | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}

/** Gathers a value, or the runs of a text without their phonetic hints. */
class TextCollector {
  private gathered = '';
  private isInside = false;
  private isHint = false;

  open(element: string): void {
    this.isHint ||= element === 'rPh';
    this.isInside = !this.isHint && (element === 'v' || element === 't');
  }

  close(element: string): void {
    this.isHint &&= element !== 'rPh';
    this.isInside = false;
  }

  readonly text = (text: string): void => {
    if (this.isInside) this.gathered += text;
  };

  take(): string {
    const { gathered } = this;
    this.gathered = '';
    return gathered;
  }
}

function readStrings(archive: Archive, part?: string): string[] {
  const [strings, value] = [[] as string[], new TextCollector()];
  const close = (element: string) =>
    element === 'si' ? strings.push(unescaped(value.take())) : value.close(element);
  if (part) walkXml(archive, part, { open: (element) => value.open(element), text: value.text, close });
  return strings;
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** For each style, whether its numbers are dates or times. */
function readStyles(archive: Archive, part?: string): ('date' | 'time' | undefined)[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  let isInCellStyles = false;
  if (part)
    walkXml(archive, part, {
      open(element, attribute) {
        if (element === 'numFmt' && formats.length === 0)
          codes.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
        if (element === 'xf' && isInCellStyles) formats.push(Number(attribute('numFmtId')));
        isInCellStyles ||= element === 'cellXfs';
      },
      close: (element) => (isInCellStyles &&= element !== 'cellXfs'),
    });
  return formats.map((id) => {
    const isWithin = (...spans: number[][]) => spans.some(([first, last]) => id >= first && id <= last);
    const builtIn = isWithin([18, 21], [45, 47]) ? 'h' : isWithin([14, 22], [27, 36], [50, 58]) ? 'd' : '';
    const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '') ?? builtIn;
    if (/[0#]/.test(code) && !code.includes(':')) return undefined;
    return /[yd]/i.test(code) ? 'date' : /[hs]/i.test(code) ? 'time' : /m/i.test(code) ? 'date' : undefined;
  });
}
