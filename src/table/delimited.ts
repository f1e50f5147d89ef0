// Delimited text is split here rather than by Papa Parse, which lets one stray quote swallow the rest of a
// file, knows neither runs of spaces nor line numbers, and would need a string for each of 20 million cells.
import type { Separator } from '../settings/reading.ts';
import { readCell, readPlainNumber, type Cell } from './cells.ts';
import type { Grid } from './grid.ts';
import { checkCells } from './limits.ts';

const [TAB, LF, CR, SPACE, QUOTE, BACKSLASH] = Array.from('\t\n\r "\\', (each) => each.charCodeAt(0));

export const MARKS: Record<Separator, string> = {
  tab: '\t',
  semicolon: ';',
  pipe: '|',
  comma: ',',
  spaces: ' ',
  'wide-spaces': ' ',
};

/** Finds where each cell begins. Its text is cut out only when it is asked for. */
export class DelimitedGrid implements Grid {
  rowCount = 0;
  private readonly text: string;
  private readonly separator: Separator;
  private readonly mark: number;
  /** For each row, the start of each cell and then one past the row's end. A quoted cell's start is inverted. */
  private starts: Int32Array;
  private count = 0;
  private readonly firstCells = [0];
  private readonly lines: number[] = [];
  private line = 1;

  constructor(text: string, separator: Separator, mostRows = Infinity) {
    this.text = text;
    this.separator = separator;
    this.mark = MARKS[separator].charCodeAt(0);
    // Memory costs nothing until it is written, whereas growing copies it.
    this.starts = new Int32Array(Math.min(2 ** 23, 1024 + (text.length >> 2)));
    for (let at = 0; at < text.length && this.rowCount < mostRows; this.line++) {
      this.lines.push(this.line);
      at = this.readRow(at);
      this.firstCells.push(this.count);
      const width = this.widthOf(this.rowCount++);
      checkCells(this.rowCount, width, this.count - this.rowCount);
      // Python on Windows can write CR CR LF.
      at += text.startsWith('\r\r\n', at) ? 3 : text.startsWith('\r\n', at) ? 2 : 1;
    }
  }

  widthOf(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row] - 1;
  }

  lineOf(row: number): number {
    return this.lines[row];
  }

  cell(row: number, column: number): string {
    const at = this.firstCells[row] + column;
    if (column < 0 || at + 1 >= this.firstCells[row + 1]) return '';
    const start = this.starts[at];
    const next = this.starts[at + 1];
    const text = this.text.slice(start < 0 ? ~start : start, (next < 0 ? ~next : next) - 1).trim();
    return start < 0
      ? text
          .slice(1, -1)
          .replace(/["\\]"/g, '"')
          .trim()
      : text;
  }

  read(row: number, column: number): Cell {
    const at = this.firstCells[row] + column;
    const isBare = at + 1 < this.firstCells[row + 1] && this.starts[at] >= 0 && this.starts[at + 1] >= 0;
    return (
      (isBare && readPlainNumber(this.text, this.starts[at], this.starts[at + 1] - 1)) ||
      readCell(this.cell(row, column))
    );
  }

  /** Returns the place where the row ends. */
  private readRow(at: number): number {
    const { text, mark } = this;
    for (; ; at++) {
      const padded = at;
      at = this.skipPadding(at);
      if (mark === SPACE && this.isLineEnd(at)) break;
      const closing = text.charCodeAt(at) === QUOTE ? this.closingQuote(at) : -1;
      this.push(closing < 0 ? padded : ~padded);
      at = this.cellEnd(Math.max(at, closing));
      if (this.isLineEnd(at)) break;
    }
    this.push(at + 1);
    return at;
  }

  private cellEnd(at: number): number {
    const { text, mark } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > SPACE ? code === mark : this.isLineEnd(at) || this.isSeparator(at)) break;
    }
    return at;
  }

  private isSeparator(at: number): boolean {
    const code = this.text.charCodeAt(at);
    if (this.mark !== SPACE) return code === this.mark;
    if (code !== SPACE) return code === TAB;
    return this.separator === 'spaces' || this.text.charCodeAt(at + 1) <= SPACE;
  }

  private isLineEnd(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === LF || this.text.charCodeAt(at) === CR;
  }

  private skipPadding(at: number): number {
    const { text } = this;
    while (text.charCodeAt(at) === SPACE || (text.charCodeAt(at) === TAB && this.mark !== TAB)) at++;
    return at;
  }

  /** The quote that ends a quoted cell, or −1 if the opening one is mere text, as in `"5 inch pot`. */
  private closingQuote(opening: number): number {
    const { text } = this;
    for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      const after = this.mark === SPACE ? at + 1 : this.skipPadding(at + 1);
      if (text.charCodeAt(at + 1) === QUOTE && !this.isEscapedAtEnd(at)) at++;
      else if (this.isLineEnd(after) || text.charCodeAt(after) === this.mark || this.isSeparator(after))
        return this.spans(opening, at) ? at : -1;
      else if (text.charCodeAt(at - 1) !== BACKSLASH) break;
    }
    return -1;
  }

  /** R writes a quote at the end of a text as \"" . */
  private isEscapedAtEnd(at: number): boolean {
    return this.text.charCodeAt(at - 1) === BACKSLASH && this.cellEnd(at) === at + 2;
  }

  /** A quoted cell may run over line ends, unless that would swallow lines that are whole rows themselves. */
  private spans(opening: number, closing: number): boolean {
    let breaks = 0;
    let firstBreak = -1;
    for (let at = opening; at < closing; at++) {
      if (!this.isLineEnd(at) || this.text.startsWith('\r\n', at)) continue;
      if (breaks++ === 0) firstBreak = at;
    }
    if (breaks > 0 && this.rowCount > 0) {
      const width = Math.max(2, this.widthOf(this.rowCount - 1));
      const before = this.count - this.firstCells[this.rowCount];
      if (before + this.cellsFrom(opening) >= width && this.cellsFrom(firstBreak + 1) >= width) return false;
    }
    this.line += breaks;
    return true;
  }

  /** How many cells the rest of a line has if quotes mean nothing. */
  private cellsFrom(at: number): number {
    let cells = 1;
    while (!this.isLineEnd((at = this.cellEnd(this.skipPadding(at))))) [at, cells] = [at + 1, cells + 1];
    return cells;
  }

  private push(start: number): void {
    if (this.count === this.starts.length) {
      checkCells(this.rowCount, this.count - this.firstCells[this.rowCount], 0);
      const longer = new Int32Array(2 * this.count);
      longer.set(this.starts);
      this.starts = longer;
    }
    this.starts[this.count++] = start;
  }
}
