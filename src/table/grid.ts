import type { DecimalMark, Role, Separator } from '../settings/reading.ts';
import type { Cell } from './cells.ts';

/** A file's cells as they stand, titles and all. Cells are trimmed, and those past a row's end are empty. */
export interface Grid {
  rowCount: number;
  widthOf(row: number): number;
  cell(row: number, column: number): string;
  /** The cell as a number, if it is one. */
  read(row: number, column: number): Cell;
  /** Where the user finds the row in the file, from 1. */
  lineOf(row: number): number;
  /** Whether the cell is text, whatever it looks like. Only a workbook's own cells know. */
  isTextCell?(row: number, column: number): boolean;
}

/**
 * The role that a file format gives a column. `text` means that it is no feature, and leaves its exact role
 * to be guessed.
 */
export type DeclaredRole = Role | 'text';

/** A grid, and what its format declares about it. What is not declared has to be guessed. */
export interface Sheet {
  grid: Grid;
  separator?: Separator;
  decimal?: DecimalMark;
  /**
   * The table's position, if the format fixes it: the header's row, the number of annotation rows below it,
   * and the number of leading columns that describe each row.
   */
  frame?: { header: number; annotationRows?: number; descriptorColumns?: number; isTransposed?: boolean };
  roles?: (DeclaredRole | undefined)[];
  /** The column of classes that CRand is reported for. */
  target?: number;
  /** Whether the rows are genes or proteins, and the columns samples. */
  hasGenesInRows?: boolean;
  /** What such rows are, if they are no genes whose expression was measured. */
  rowNoun?: 'gene' | 'protein' | 'peptide' | 'peak' | 'compound' | 'variant';
  /** Whether each sample has several measures, of which the declared features are one. */
  hasMeasures?: boolean;
  /** Where the headings say more than the samples' names. */
  samples?: {
    /** By column: the id. Earlier releases read some tables rightly, and those keep their headings as ids. */
    ids: Map<number, string>;
    /** By id: the heading, and ever shorter forms of it. */
    forms: Map<string, string[]>;
    measure: string;
    measures: string[];
  };
  workbook?: { sheets: string[]; sheet: string };
}

export function cellsOf(grid: Grid, row: number): string[] {
  return Array.from({ length: grid.widthOf(row) }, (_, column) => grid.cell(row, column));
}

/** The width of a row without its empty cells at the end. */
export function filledWidth(grid: Grid, row: number): number {
  let width = grid.widthOf(row);
  while (width > 0 && grid.cell(row, width - 1) === '') width--;
  return width;
}

/** Whether a row starts with #, %, ! or //. Names such as “#12” and the missing value “#N/A” do not count. */
export function isComment(grid: Grid, row: number): boolean {
  return /^([#%!]|\/\/)(?![\d/]|N\/A)/.test(grid.cell(row, 0));
}
