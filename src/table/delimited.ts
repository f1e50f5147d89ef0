import Papa from 'papaparse';
import type { Separator } from '../settings/reading.ts';
import type { Grid } from './grid.ts';
import { checkCells } from './limits.ts';
import { LooseSplitter } from './loose-splitter.ts';
import { PackedGrid } from './packed-grid.ts';

export const MARKS: Record<Separator, string> = {
  tab: '\t',
  semicolon: ';',
  pipe: '|',
  comma: ',',
  spaces: ' ',
  'wide-spaces': ' ',
};

/** Python on Windows can write CR CR LF. */
export const LINE_END = /\r\r\n|\r\n?|\n/g;
const LONG_LINE = 1_000_000;

/** Papa Parse gets one row at a time, so that a stray quote cannot swallow the rest of the file. */
export function splitText(text: string, separator: Separator, mostRows = Infinity): Grid {
  const grid = new PackedGrid();
  const loose = new LooseSplitter(separator, MARKS[separator]);
  const parser = new Papa.Parser({ delimiter: MARKS[separator], newline: '\n' });
  const strictly = (line: string) => {
    if (!loose.isStandard(line)) return undefined;
    const { data, errors } = parser.parse(line, 0, false) as Papa.ParseResult<string[]>;
    return errors.length === 0 ? data[0] : undefined;
  };
  const lineFrom = (from: number) => {
    LINE_END.lastIndex = from;
    const match = LINE_END.exec(text);
    return match ? [match.index, LINE_END.lastIndex] : [text.length, text.length];
  };

  /** A quoted cell may run over line ends, unless that would swallow lines that are whole rows themselves. */
  const rowFrom = (from: number) => {
    let [end, next] = lineFrom(from);
    for (;;) {
      const { cells, isOpen } = loose.split(text.slice(from, end));
      const closing = isOpen ? loose.closingQuote(text, end) : -1;
      if (closing < 0) return { cells, end, next };
      const width = grid.rowCount > 0 ? Math.max(2, grid.widthOf(grid.rowCount - 1)) : Infinity;
      if (cells.length >= width && loose.count(text.slice(next, lineFrom(next)[0])) >= width)
        return { cells, end, next };
      [end, next] = lineFrom(closing);
    }
  };

  for (let at = 0, number = 1; at < text.length && grid.rowCount < mostRows; number++) {
    const [end, next] = lineFrom(at);
    const line = text.slice(at, end);
    if (line.length > LONG_LINE) checkCells(1, loose.count(line));
    const cells = strictly(line);
    if (cells) {
      grid.add(cells, number, line.includes('"') ? undefined : line);
      at = next;
    } else {
      const row = rowFrom(at);
      grid.add(row.cells, number);
      number += text.slice(at, row.end).match(LINE_END)?.length ?? 0;
      at = row.next;
    }
  }
  return grid;
}
