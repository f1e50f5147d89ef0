import { type Cell, Form, readCell, readPlainNumber } from './cells.ts';
import type { Grid } from './grid.ts';
import { checkCells } from './limits.ts';

/**
 * A grid that stores each row as one string, with the offsets and numeric values of its cells in typed
 * arrays. A string for each cell would take five times the memory.
 */
export class PackedGrid implements Grid {
  rowCount = 0;
  private readonly texts: string[] = [];
  private readonly lines: number[] = [];
  /** For each row, the start of each cell and then one past the row's end. */
  private starts = new Int32Array(1024);
  private readonly firstCells = [0];
  /**
   * Plain numbers are parsed once, as rows are added, because the preview rereads the grid whenever an option
   * changes. Other cells are marked as text here, and `read` parses them on demand.
   */
  private values = new Float64Array(1024);
  private forms = new Uint8Array(1024);

  /** `joined` is the cells with one character between them, for a caller that has it already. */
  add(cells: string[], line = this.rowCount + 1, joined = cells.join()): void {
    let at = this.firstCells[this.rowCount];
    checkCells(this.rowCount + 1, cells.length, at + cells.length - this.rowCount);
    if (at + cells.length >= this.starts.length) this.grow(2 * (at + cells.length));
    const { starts, values, forms } = this;
    for (let column = 0; column < cells.length; column++, at++) {
      const cell = cells[column];
      const number = readPlainNumber(cell);
      starts[at + 1] = starts[at] + cell.length + 1;
      forms[at] = number ? number.form : Form.text;
      if (number) values[at] = number.value;
    }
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
    return this.untrimmed(row, column).trim();
  }

  protected untrimmed(row: number, column: number): string {
    const at = this.firstCells[row] + column;
    const isThere = column >= 0 && at + 1 < this.firstCells[row + 1];
    return isThere ? this.texts[row].slice(this.starts[at], this.starts[at + 1] - 1) : '';
  }

  read(row: number, column: number): Cell {
    const at = this.firstCells[row] + column;
    return at + 1 < this.firstCells[row + 1] && this.forms[at] !== Form.text
      ? { form: this.forms[at] as Form, value: this.values[at], notation: undefined }
      : readCell(this.cell(row, column));
  }

  private grow(length: number): void {
    const { starts, values, forms } = this;
    (this.starts = new Int32Array(length)).set(starts);
    (this.values = new Float64Array(length)).set(values);
    (this.forms = new Uint8Array(length)).set(forms);
  }
}

export function gridOf(rows: Iterable<string[]>): Grid {
  const grid = new PackedGrid();
  for (const row of rows) grid.add(row);
  return grid;
}
