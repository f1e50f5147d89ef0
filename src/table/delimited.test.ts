import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../problem/literal/cases.ts';
import { readCell } from './cells.ts';
import { MARKS, splitText } from './delimited.ts';
import { cellsOf } from './grid.ts';

const cells = fc.oneof(
  fc.double({ min: -1e6, max: 1e6, noNaN: true }).map(String),
  fc.stringMatching(/^[-\d.,;]{0,6}$/),
  fc.constantFrom('NA', ' 7', 'João', '🐝1', 'ı', '5"', '\t'),
);

test('cells that are read where they stand in a line are those that were written', () => {
  const rows = fc.array(fc.array(fc.tuple(cells, fc.boolean()), { minLength: 2 }), { minLength: 1 });
  forAll(
    fc.tuple(rows, fc.constantFrom('comma', 'semicolon', 'tab'), fc.constantFrom('\n', '\r\n', '\r')),
    ([table, separator, end]) => {
      const mark = MARKS[separator];
      const write = ([cell, isQuoted]) =>
        isQuoted || cell.includes(mark) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
      const grid = splitText(table.map((row) => row.map(write).join(mark)).join(end), separator);
      const written = table.map((row) => row.map(([cell]) => cell.trim()));
      expect(written.map((_, row) => cellsOf(grid, row))).toEqual(written);
      expect(written.map((row, i) => row.map((_, c) => grid.read(i, c)))).toEqual(
        written.map((row) => row.map(readCell)),
      );
    },
    300,
  );
});

test('long runs of numbers are read as each of their cells is alone', () => {
  const usual = fc.stringMatching(/^-?\d{1,4}([.,]\d{1,4})?$/);
  const odd = fc.oneof(
    cells,
    fc.stringMatching(/^-?\d{0,17}[.,]?\d{0,17}$/),
    fc.stringMatching(/^-?\d{5,8}[.,]?\d{5,8}$/),
    fc.stringMatching(/^[-.,/:019]{0,6}$/),
  );
  const cell = fc.oneof({ weight: 20, arbitrary: usual }, { weight: 1, arbitrary: odd });
  forAll(
    fc.tuple(fc.array(cell, { minLength: 700, maxLength: 800 }), fc.constantFrom('comma', 'semicolon')),
    ([given, separator]) => {
      const row = given.map((text) => text.replaceAll(MARKS[separator], '.').replace('"', ''));
      const grid = splitText(`"a"${MARKS[separator]}${row.join(MARKS[separator])}`, separator);
      expect(cellsOf(grid, 0).slice(1)).toEqual(row.map((text) => text.trim()));
      expect(row.map((_, c) => grid.read(0, c + 1))).toEqual(row.map((text) => readCell(text.trim())));
    },
    60,
  );
});
