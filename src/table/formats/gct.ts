import { type Classes, classesFrom } from '../../data/data-set.ts';
import { formatCount, plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { splitText } from '../delimited.ts';
import { cellsOf, filledWidth, type Sheet } from '../grid.ts';
import type { Remarks } from '../remarks.ts';

export function isGct(text: string): boolean {
  return /^#1\.[23]\s/.test(text);
}

/** GenePattern's format, versions 1.2 and 1.3: a version, the sizes, and then genes by samples. */
export function readGct(text: string, remarks: Remarks): Sheet {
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
  return {
    grid,
    frame: { header: 2, annotationRows, descriptorColumns: 1 + descriptors, isTransposed: true },
  };
}

/** A .cls file: the counts, then `#` and the class names, then a label for each sample. */
export function readCls(text: string, name: string, n: number): Classes {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const wordsOf = (line: string) => line.replace(/^\s*#/, '').trim().split(/\s+/);
  if (!/^\s*\d+\s+\d+/.test(lines[0] ?? '') || lines.length < 2) {
    throw new InputError(
      `${quote(name)} is no .cls file of classes: line 1 should give the numbers of samples and classes.`,
    );
  }
  const hasNames = lines[1].trim().startsWith('#');
  const names = hasNames ? wordsOf(lines[1]) : [];
  const labels = lines.slice(hasNames ? 2 : 1).flatMap(wordsOf);
  if (labels.length !== n) {
    throw new InputError(
      `${quote(name)} has classes for ${plural(labels.length, 'sample')}, but the table has ${plural(n, 'object')}.`,
    );
  }
  // Labels are the names themselves, or count them from 0, or stand for them in order of appearance.
  const order = [...new Set(labels)];
  const nameOf = (label: string) => {
    if (order.every((each) => names.includes(each))) return label;
    return names[order.includes('0') ? Number(label) : order.indexOf(label)] ?? label;
  };
  return classesFrom('class', labels.map(nameOf));
}
