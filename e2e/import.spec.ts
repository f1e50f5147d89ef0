import { range, sum } from 'd3';
import { gzipSync } from 'node:zlib';
import writeWorkbook from 'write-excel-file/node';
import { UCI_IRIS } from '../src/problem/literal/iris.ts';
import { dissimilarities } from '../src/problem/literal/literal.ts';
import { command, expect, IRIS_CSV, save, solveJson, test } from './fixtures.ts';

const detected = (page) => page.getByRole('status', { name: 'Detected' });

test('a European export is described, noted, and gives the clean result in page and command', async ({
  app,
  page,
}) => {
  const totals = range(4).map((f) => sum(UCI_IRIS.rows, (row: number[]) => row[f]).toFixed(1));
  const table = `${IRIS_CSV}\r\nTotal,${totals.join()},`;
  const text = `Medições;;\r\n${table.replaceAll(',', ';').replaceAll('.', ',')}`;
  const bytes = gzipSync(Buffer.from(text, 'latin1'));
  await app.pick('íris.csv.gz', bytes);
  await expect(detected(page)).toContainText(
    'semicolons and decimal commas. 150 objects in rows, with 4 features',
  );
  await expect(app.region('Notes')).toContainText('line 1 (“Medições”)');
  await expect(app.region('Notes')).toContainText('line 153 (“Total');
  await app.accept('íris.csv.gz');
  await expect(app.result).toContainText('Best 3409.739');
  expect(solveJson(save('iris.gz', bytes), '--k', 3).objective).toBeCloseTo(3409.739, 3);
});

test('a doubt is settled with one click, and cancelling keeps the old data', async ({ app, page }) => {
  const before = await app.best();
  const headerless = UCI_IRIS.rows.map((row, i) => [...row, 1 + Math.floor(i / 50)]).join('\n');
  await app.pick('iris.data', headerless);
  await expect(detected(page)).toContainText('5 features');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  expect(await app.best()).toBe(before);

  await app.pick('iris.data', headerless);
  await app.button('It is a class').click();
  await app.accept('iris.data');
  await expect(app.result).toContainText(/Best 3409\.739.*CRand 0\.756/);

  await app.button('Change how it is read').click();
  await expect(page.getByRole('combobox', { name: 'Role of Column 5' })).toHaveValue('class');
  await app.choose('Role of Column 1', 'Ignored');
  await expect(detected(page)).toContainText('3 features');
});

test('genes by samples are transposed on request, and 20,000 columns change role at once', async ({
  app,
  page,
}) => {
  const genes = range(20_000).map((g) => [
    g % 4 ? `gene${g}` : `control${g}`,
    ...range(6).map((s) => ((g * (s + 3)) % 17) / 2),
  ]);
  await app.pick('genes.tsv', [['gene', ...'abcdef'], ...genes].map((row) => row.join('\t')).join('\n'));
  await app.radio('The samples').click();
  await expect(detected(page)).toContainText('6 objects in columns, with 20,000 features');
  const apply = async (columns) => {
    await page.getByRole('textbox', { name: 'Columns' }).fill(columns);
    await app.button('Apply').click();
  };
  await apply('nothing');
  await expect(page.getByRole('alert')).toContainText('There is no column “nothing”');
  await apply('control*');
  await expect(detected(page)).toContainText('15,000 features');
  await page.getByRole('slider', { name: 'Columns on show' }).press('End');
  await expect(page.getByRole('combobox', { name: 'Role of control19996' })).toHaveValue('ignore');
  await app.accept('genes.tsv');
  await expect(app.region('Data')).toContainText('6 samples, 15,000 genes');
});

test('a workbook offers its sheets', async ({ app, page }) => {
  const book = await writeWorkbook([
    { sheet: 'Small', data: [['x'], [0.5], [7], [9]] },
    { sheet: 'Iris', data: UCI_IRIS.rows },
  ]).toBuffer();
  await app.pick('book.xlsx', book);
  await expect(detected(page)).toContainText('Sheet “Iris” of a workbook. 150 objects');
  await app.choose('Sheet', 'Small');
  await expect(detected(page)).toContainText('3 objects');
  expect(solveJson(save('book.xlsx', book), '--k', 2, '--sheet', 'Small').objective).toBe(2);
});

test('a pasted dissimilarity matrix clusters as its features do, and says what it lacks', async ({
  app,
  page,
}) => {
  const text = dissimilarities(UCI_IRIS.rows, 'cityblock')
    .map((row) => row.join('\t'))
    .join('\n');
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
  await app.accept('pasted.txt');
  await expect(app.result).toContainText('Best 5745.600');
  await expect(page.getByText('classical scaling, axis 1').filter({ visible: true })).toBeVisible();
  await page.getByText('Preparation', { exact: true }).click();
  await expect(page.getByText('Preparation needs features')).toBeVisible();
  expect(command('solve', save('d.tsv', text), '--k', 3, '--scale', 'range').stderr).toContain(
    'not applied: --scale',
  );
});

test('a drowning feature is scaled with one click, and preparation can be undone', async ({ app, page }) => {
  await app.sample('Wine');
  const unscaled = await app.result.textContent();
  await app.button('Scale the features').click();
  await expect(app.result).toContainText(/CRand 0\.[89]/);
  await page.getByText('Preparation (1 change)').click();
  await app.type('Most variable features', 4);
  await expect(app.region('Data')).toContainText('178 objects, 4 features');
  await app.button('Undo all').click();
  await expect(app.result).toHaveText(unscaled);
});

test('reading shows progress and can be cancelled; a PDF and a table of words are refused', async ({
  app,
  page,
}) => {
  const before = await app.best();
  await app.pick('large.csv.gz', gzipSync(`${'1.25e0,'.repeat(99)}2\n`.repeat(150_000), { level: 1 }));
  await expect(page.getByRole('progressbar', { name: 'Reading the file' })).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await app.pick('paper.pdf', '%PDF-1.4');
  await expect(page.getByRole('alert')).toContainText('“paper.pdf” is a PDF');
  await app.pick('words.csv', 'a,b\nc,d\ne,f');
  await expect(page.getByRole('alert')).toContainText('no column of numbers');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await app.best()).toBe(before);
});
