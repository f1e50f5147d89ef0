import { expect, test } from 'vitest';
import { workbookFile } from './write-workbook.ts';

test('a table that no workbook holds is refused, with the remedy', async () => {
  const row = (width) => Array.from({ length: width }, () => 1);
  await expect(workbookFile([row(16_384)])).resolves.toBeInstanceOf(Blob);
  await expect(workbookFile([row(16_385)])).rejects.toThrow(/16,384 columns.*CSV/);
  await expect(workbookFile(Array(300).fill(row(10_000)))).rejects.toThrow(/2,000,000 cells.*CSV/);
});
