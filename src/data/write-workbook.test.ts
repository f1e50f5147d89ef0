import { expect, test } from 'vitest';
import readWorkbook from 'read-excel-file/universal';
import { cellsOf } from '../table/grid.ts';
import { openSheet } from '../table/sheet.ts';
import { workbookFile } from './write-workbook.ts';

test('a table that no workbook holds is refused, with the remedy', () => {
  const row = (width) => Array.from({ length: width }, () => 1);
  expect(workbookFile([row(16_384)])).toBeInstanceOf(Blob);
  expect(() => workbookFile([row(16_385)])).toThrow(/16,384 columns.*CSV/);
  expect(() => workbookFile(Array(300).fill(row(10_000)))).toThrow(/2,000,000 cells.*CSV/);
});

test('any text stays text, and dates and times come back as they were', async () => {
  const texts = ['constructor', '__proto__', '=1+1', '<a & "b">', '007', '2024-03-01'];
  const [{ data }] = await readWorkbook(workbookFile([texts, [1.5, NaN, '']]));
  expect(data).toEqual([texts, [1.5, null, null, null, null, null]]);

  const times = ['2024-03-01', '2024-03-02 08:20:00', '00:03:00', '31:00:05'];
  const file = new File([workbookFile([times], true)], 'times');
  expect((await readWorkbook(file))[0].data[0][1]).toBeInstanceOf(Date);
  expect(cellsOf((await openSheet(file, {})).sheet.grid, 0)).toEqual(times);
});
