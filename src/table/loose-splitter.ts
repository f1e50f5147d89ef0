import type { Separator } from '../settings/reading.ts';

/** Splits what Papa Parse cannot: runs of spaces, spaces before a quote, R's \" and a stray quote as in `"5 inch pot`. */
export class LooseSplitter {
  private readonly isSpaced: boolean;
  private readonly between: RegExp;
  private readonly padding: RegExp;
  private readonly cellEnd: RegExp;
  private readonly odd: RegExp;

  constructor(separator: Separator, mark: string) {
    this.isSpaced = mark === ' ';
    const pad = mark === '\t' ? ' ' : '[ \\t]';
    const between = !this.isSpaced
      ? `[${mark}]`
      : separator === 'spaces'
        ? `${pad}+`
        : `(?:\\t| ${pad})${pad}*`;
    this.between = new RegExp(between, 'g');
    this.padding = new RegExp(`${pad}*`, 'y');
    this.cellEnd = new RegExp(this.isSpaced ? `[ \\t\\r\\n]|$` : `${pad}*(?:${between}|[\\r\\n]|$)`, 'y');
    this.odd = new RegExp(`\\\\"|${pad}"|"${pad}+$`);
  }

  isStandard(line: string): boolean {
    return !this.isSpaced && !(line.includes('"') && this.odd.test(line));
  }

  /** `isOpen` says that a cell begins with a quote that this text does not close. */
  split(text: string): { cells: string[]; isOpen: boolean } {
    const line = this.isSpaced ? text.trim() : text;
    const cells: string[] = [];
    let isOpen = false;
    for (let at = 0; line !== '' || !this.isSpaced; at = this.between.lastIndex) {
      this.padding.lastIndex = at;
      const start = at + this.padding.exec(line)![0].length;
      const closing = line[start] === '"' ? this.closingQuote(line, start + 1) : -1;
      isOpen ||= line[start] === '"' && closing === UNCLOSED;
      this.between.lastIndex = Math.max(start, closing);
      const next = this.between.exec(line);
      cells.push(
        closing < 0 ? line.slice(start, next?.index) : line.slice(start + 1, closing).replace(/["\\]"/g, '"'),
      );
      if (!next) break;
    }
    return { cells, isOpen };
  }

  /**
   * The index of the quote that closes the cell containing `from`. UNCLOSED if there is none, and STRAY if
   * the next quote is in the middle of a cell, so that the opening one was ordinary text.
   */
  closingQuote(text: string, from: number): number {
    const endsCell = (at: number) => ((this.cellEnd.lastIndex = at + 1), this.cellEnd.test(text));
    for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
      const isEscaped = text[at - 1] === '\\';
      // R writes a quote at the end of a text as \"" .
      if (text[at + 1] === '"' && !(isEscaped && endsCell(at + 1))) at++;
      else if (endsCell(at)) return at;
      else if (!isEscaped) return STRAY;
    }
    return UNCLOSED;
  }

  /** How many cells a line has if quotes mean nothing. */
  count(line: string): number {
    let cells = 1;
    for (this.between.lastIndex = 0; this.between.test(line);) cells++;
    return cells;
  }
}

const [UNCLOSED, STRAY] = [-1, -2];
