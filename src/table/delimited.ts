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
  const mark = MARKS[separator];
  const loose = new LooseSplitter(separator, mark);
  const parser = new Papa.Parser({ delimiter: mark, newline: '\n' });
  /** Adds a standard line, of which Papa Parse gets only the part that has quotes. False if it is not standard. */
  const addStrictly = (line: string, number: number) => {
    if (!loose.isStandard(line)) return false;
    if (!line.includes('"')) {
      grid.addText([], line, mark, number);
      return true;
    }
    const rest = line.indexOf(mark, line.lastIndexOf('"')) + 1;
    const { data, errors } = parser.parse(
      rest > 0 ? line.slice(0, rest) : line,
      0,
      false,
    ) as Papa.ParseResult<string[]>;
    if (errors.length > 0) return false;
    if (rest > 0) grid.addText(data[0].slice(0, -1), line.slice(rest), mark, number);
    else grid.add(data[0], number);
    return true;
  };
  const [nextReturn, nextFeed] = [finderOf(text, '\r'), finderOf(text, '\n')];
  /** Where a line ends, and where the next begins. */
  const lineFrom = (from: number) => {
    const end = Math.min(nextReturn(from), nextFeed(from));
    return [end, end + (text.startsWith('\r\r\n', end) ? 3 : text.startsWith('\r\n', end) ? 2 : 1)];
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
    if (addStrictly(line, number)) at = next;
    else {
      const row = rowFrom(at);
      grid.add(row.cells, number);
      number += text.slice(at, row.end).match(LINE_END)?.length ?? 0;
      at = row.next;
    }
  }
  return grid;
}

/**
 * Finds a character's next place, or else the text's end. That is many times faster than matching `LINE_END`, as long
 * as a stretch without the character is searched only once.
 */
function finderOf(text: string, character: string): (from: number) => number {
  let [searchedFrom, found] = [0, -1];
  return (from) => {
    if (from < searchedFrom || from > found) [searchedFrom, found] = [from, text.indexOf(character, from)];
    if (found < 0) found = text.length;
    return found;
  };
}
