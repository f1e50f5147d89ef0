import { Form, readCell } from '../cells.ts';
import type { Sheet } from '../grid.ts';

interface Parts {
  /** The headings of the columns before the samples. The first is that of the ids. */
  about: string[];
  samples: string[];
  count: number;
  describe: (member: number, column: number) => string;
  /** NaN if it is missing. */
  value: (member: number, sample: number) => number;
  lineOf: (member: number) => number;
}

/** A sheet of genes by samples, for a format whose numbers are worked out and do not stand in its cells. */
export function bySamples({ about, samples, count, describe, value, lineOf }: Parts): Sheet {
  const header = [...about, ...samples];
  const isValue = (row: number, column: number) =>
    row > 0 && column >= about.length && column < header.length;
  const cell = (row: number, column: number) => {
    if (isValue(row, column)) return String(value(row - 1, column - about.length)).replace('NaN', 'NA');
    return row > 0 && column < about.length ? describe(row - 1, column) : (header[column] ?? '');
  };
  return {
    grid: {
      rowCount: 1 + count,
      widthOf: () => header.length,
      cell,
      read(row, column) {
        if (!isValue(row, column)) return readCell(cell(row, column));
        const number = value(row - 1, column - about.length);
        const form = Number.isNaN(number) ? Form.missing : number % 1 ? Form.point : Form.whole;
        return { form, value: number, notation: undefined };
      },
      lineOf: (row) => (row > 0 ? lineOf(row - 1) : 1),
    },
    frame: { header: 0, descriptorColumns: about.length, isTransposed: true },
    roles: header.map((_, c) => (c === 0 ? 'id' : c < about.length ? 'text' : 'feature')),
    hasGenesInRows: true,
  };
}

/** The lines of a text that are not blank, with their numbers. A list of them all would double the memory. */
export function* filledLines(text: string): Generator<[line: string, number: number]> {
  const mark = text.includes('\n') ? '\n' : '\r';
  for (let at = 0, number = 1; at < text.length; number++) {
    const found = text.indexOf(mark, at);
    const end = found < 0 ? text.length : found;
    const line = text.slice(at, end).trim();
    if (line) yield [line, number];
    at = end + 1;
  }
}
