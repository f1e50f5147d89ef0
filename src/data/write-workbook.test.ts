import { expect, test } from 'vitest';
import readWorkbook from 'read-excel-file/universal';
import { momentOf } from '../table/formats/workbook/dates.ts';
import { cellsOf } from '../table/grid.ts';
import { openSheet } from '../table/sheet.ts';
import { workbookFile } from './write-workbook.ts';

const oneSheet = (rows) => workbookFile([{ name: 'Table', rows }]);

test('a table that no workbook holds is refused, with the remedy', () => {
  const row = (width) => Array.from({ length: width }, () => 1);
  expect(oneSheet([row(16_384)])).toBeInstanceOf(Blob);
  expect(() => oneSheet([row(16_385)])).toThrow(/16,384 columns.*CSV/);
  expect(() => oneSheet(Array(300).fill(row(10_000)))).toThrow(/2,000,000 cells.*CSV/);
});

test('any text stays text, and dates and times come back as they were', async () => {
  const texts = ['constructor', '__proto__', '=1+1', '<a & "b">', '007', '2024-03-01'];
  const [{ data }] = await readWorkbook(oneSheet([texts, [1.5, NaN, '']]));
  expect(data).toEqual([texts, [1.5, null, null, null, null, null]]);

  const times = ['2024-03-01', '2024-03-02 08:20:00', '00:03:00', '31:00:05'];
  const file = new File([oneSheet([times.map(momentOf)])], 'times');
  expect((await readWorkbook(file))[0].data[0][1]).toBeInstanceOf(Date);
  expect(cellsOf((await openSheet(file, {})).sheet.grid, 0)).toEqual(times);
});
