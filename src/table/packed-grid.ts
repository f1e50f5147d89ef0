import { type Cell, readCell, readPlainNumber } from './cells.ts';
import type { Grid } from './grid.ts';
import { checkCells } from './limits.ts';

/** A grid that keeps one text for each row, and where its cells begin. A text for each cell would take five times the memory. */
export class PackedGrid implements Grid {
  rowCount = 0;
  private readonly texts: string[] = [];
  private readonly lines: number[] = [];
  /** For each row, the start of each cell and then one past the row's end. */
  private starts = new Int32Array(1024);
  private readonly firstCells = [0];

  /** `joined` is the cells with one character between them, for a caller that has it already. */
  add(cells: string[], line = this.rowCount + 1, joined = cells.join()): void {
    let at = this.firstCells[this.rowCount];
    checkCells(this.rowCount + 1, cells.length, at + cells.length - this.rowCount);
    if (at + cells.length >= this.starts.length) {
      const longer = new Int32Array(2 * (at + cells.length));
      longer.set(this.starts);
      this.starts = longer;
    }
    const { starts } = this;
    for (let column = 0; column < cells.length; column++, at++)
      starts[at + 1] = starts[at] + cells[column].length + 1;
    this.firstCells.push(at + 1);
    this.texts.push(joined);
    this.lines.push(line);
    this.rowCount++;
  }

  widthOf(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row] - 1;
  }

  lineOf(row: number): number {
    return this.lines[row];
  }

  cell(row: number, column: number): string {
    const at = this.firstCells[row] + column;
    const isThere = column >= 0 && at + 1 < this.firstCells[row + 1];
    return isThere ? this.texts[row].slice(this.starts[at], this.starts[at + 1] - 1).trim() : '';
  }

  read(row: number, column: number): Cell {
    const at = this.firstCells[row] + column;
    return (
      (at + 1 < this.firstCells[row + 1] &&
        readPlainNumber(this.texts[row], this.starts[at], this.starts[at + 1] - 1)) ||
      readCell(this.cell(row, column))
    );
  }
}

export function gridOf(rows: Iterable<string[]>): Grid {
  const grid = new PackedGrid();
  for (const row of rows) grid.add(row);
  return grid;
}
