import { range } from 'd3';
import { formatCount, plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { splitText } from '../delimited.ts';
import { cellsOf, filledWidth, type Sheet } from '../grid.ts';
import type { Remarks } from '../remarks.ts';
import { type Format, headed } from './format.ts';

/** GenePattern's format, versions 1.2 and 1.3: a version, the sizes, and then genes by samples. */
export const GCT: Format<string> = { name: 'GCT format', read };

function read(text: string, remarks: Remarks): Sheet | undefined {
  if (!/^#1\.[23]\s/.test(text)) return undefined;
  const grid = splitText(text, 'tab');
  const sizes = grid.rowCount > 3 ? cellsOf(grid, 1).join(' ').trim().split(/\s+/).map(Number) : [];
  if (sizes.length < 2 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new InputError(
      'A GCT file needs its numbers of genes and samples in line 2, then a header and the genes.',
    );
  }
  const [genes, samples, descriptors = 1, annotationRows = 0] = sizes;
  let rowCount = grid.rowCount;
  while (rowCount > 3 && filledWidth(grid, rowCount - 1) === 0) rowCount--;
  const found = [rowCount - 3 - annotationRows, filledWidth(grid, 2) - 1 - descriptors];
  if (found[0] !== genes || found[1] !== samples) {
    remarks.notes.push(
      `Line 2 announces ${plural(genes, 'gene')} by ${plural(samples, 'sample')}, but the file has ${found.map(formatCount).join(' by ')}.`,
    );
  }
  // Version 1.3 writes -666 for an unknown annotation.
  const end = Math.min(rowCount, 3 + annotationRows);
  const top = range(2, end).map((row) =>
    cellsOf(grid, row).map((cell) => (/^-666(\.0)?$/.test(cell) ? '' : cell)),
  );
  const sheet = headed(grid, top, range(end, rowCount));
  return {
    ...sheet,
    frame: { ...sheet.frame!, descriptorColumns: 1 + descriptors, isTransposed: true },
    hasGenesInRows: true,
  };
}
