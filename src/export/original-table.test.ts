import readWorkbook from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { besideOriginal } from './original-table.ts';

const DAY = new Date('2024-03-01');
const CELLS = [
  ['allele', 'sown', '2024-05-06', 'x', 'y'],
  ['02:01:01', DAY, 1.5, 2, 7.5],
  ['24:02:87', '2024-03-01', 2.5, '2', 1.5],
  ['2024-02-30', DAY, 3.5, 4, 2.25],
  ['1234567890123456', DAY, 0.5, 9.5, 3],
];

test.each([false, true])('a workbook’s cells keep their types, with transpose: %s', async (transpose) => {
  const data = CELLS.map((row) =>
    row.map((value) => (value === DAY ? { value, format: 'yyyy-mm-dd' } : value)),
  );
  const file = new File([await writeWorkbook(data).toBuffer()], 'book');
  const added = [['cluster'], ...CELLS.slice(1).map(() => ['2020-01-02'])];
  const [{ data: copy }] = await readWorkbook(await besideOriginal({ file, options: { transpose } }, added));
  expect(transpose ? copy.toSpliced(1, 1) : copy.map((row) => row.toSpliced(1, 1))).toEqual(CELLS);
  expect(copy.flat()).toContain('2020-01-02');
});
