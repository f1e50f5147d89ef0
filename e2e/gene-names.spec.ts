import { expect, runExported, save, test } from './fixtures.ts';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i));
/** The first 40 genes differ between the tissues, and the others hardly vary. */
const COUNTS = [
  `gene_id,${lines(8, (s) => `s${s}`).join()}`,
  ...lines(120, (g) =>
    [
      `ENSG${1000 + g}`,
      ...lines(8, (s) => 100 + ((g * s * 7) % 13) + (g < 40 && g % 2 === s % 2 ? 900 : 0)),
    ].join(),
  ),
].join('\n');
const SHEET = ['sample,tissue', ...lines(8, (s) => `s${s},${s % 2 ? 'leaf' : 'root'}`)].join('\n');
const NAMES = ['ensgene,symbol', ...lines(120, (g) => `ENSG${1000 + g},SYM${g}`)].join('\n');

for (const [objects, kept] of [
  ['The samples', 'Most variable features'],
  ['The genes', 'Most variable objects'],
])
  test(`a pasted list of symbols gets a heat map: ${objects}`, async ({ app, page }) => {
    const chooser = page.waitForEvent('filechooser');
    await app.button('Open a file').click();
    await (
      await chooser
    ).setFiles([save('names.csv', NAMES), save('sheet.csv', SHEET), save('counts.csv', COUNTS)]);
    await app.radio(objects).check();
    await expect(page.getByRole('status', { name: 'Detected' })).toContainText('such as “SYM0”');
    await app.button('Use this data').click();
    await page.getByText(/^Preparation \(/).click();
    await app.type(kept.replace(/\w+$/, '($&|genes)'), 40);
    await app.stored('names.csv');
    await app.settle();

    const paste = async () => {
      await page.getByRole('combobox', { name: 'Find a gene or ids' }).fill('sym1, ENSG1002 SYM100 nope');
      await page.keyboard.press('Enter');
    };
    await paste();
    const heat = app.region('Heat map');
    await expect(heat.getByRole('status', { name: 'Your list' })).toHaveText(
      'Found 3 of 4. Not among the genes: “nope”. Shown, though left out of the clustering: “SYM100”.',
    );
    const [first, second] = await Promise.all(
      ['SYM1', 'SYM2'].map((name) => heat.getByText(name, { exact: true }).boundingBox()),
    );
    expect(first.x).toBeCloseTo(second.x, 0);
    await expect(heat.getByRole('img').getByText('tissue')).toBeVisible();

    await heat.getByRole('combobox', { name: 'Genes in the heat map' }).selectOption('few');
    await app.type('Markers', 7);
    await expect(heat.getByRole('img').getByText(/^SYM/)).toHaveCount(7);

    await paste();
    await app.stored('"heatRows":"list","heatCount":7');
    await page.reload();
    await app.view('Clusters');
    await heat.scrollIntoViewIfNeeded();
    await expect(heat.getByRole('status', { name: 'Your list' })).toContainText('Found 3 of 4');
  });

const countsOf = (samples) =>
  [
    `gene_id,${lines(samples, (s) => `s${s}`).join()}`,
    ...lines(120, (g) =>
      [
        `ENSG${1000 + g}`,
        ...lines(samples, (s) => 100 + ((g * s) % 13) + (g % 2 === s % 2 ? 900 : 0)),
      ].join(),
    ),
  ].join('\n');

async function openFiles(app, ...files) {
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Open a file').click();
  await (await chooser).setFiles(files);
}

test('whoever is left out stays out when the table is turned, until put back on either side', async ({
  app,
  page,
}) => {
  const leaveOut = async (id) => {
    await page.getByRole('combobox', { name: 'Find a gene or ids' }).fill(id);
    await page.keyboard.press('Enter');
    await app.button('Leave out').click();
    await expect(app.button(`Put back “${id}”`)).toBeVisible();
    await app.settle();
  };
  await openFiles(app, save('sheet.csv', SHEET), save('counts.csv', countsOf(8)));
  await app.button('Use this data').click();
  await leaveOut('s3');
  await app.radio('Genes').click();
  await expect(app.region('Data')).toContainText('120 genes, 7 samples');
  await app.settle();
  await leaveOut('ENSG1005');
  await app.button('Export').click();
  const line = await page.getByRole('textbox', { name: 'Command' }).inputValue();
  expect(line).toMatch(/--leave-out-features[ =]s3/);
  expect(runExported(line).ids).toHaveLength(119);
  await page.keyboard.press('Escape');

  await app.button('Put back “s3”').click();
  await expect(app.region('Data')).toContainText('119 genes, 8 samples');
  await app.radio('Samples').click();
  await expect(app.region('Data')).toContainText('8 samples, 119 genes');
  await expect(app.button('Put back “ENSG1005”')).toBeVisible();
});

test('the profiles of genes are grouped by an annotation with few classes', async ({ app, page }) => {
  const sheet = ['sample,well,medium', ...lines(60, (s) => `s${s},w${s % 30},${s % 2 ? 'rich' : 'poor'}`)];
  await openFiles(app, save('sheet.csv', sheet.join('\n')), save('counts.csv', countsOf(60)));
  await app.radio('The genes').check();
  await app.button('Use this data').click();
  await expect(page.getByRole('combobox', { name: 'Order of the profiles' })).toHaveValue('medium');
});

test('Find says while typing that nothing matches, and offers no features of a matrix', async ({
  app,
  page,
}) => {
  await openFiles(app, save('sheet.csv', SHEET), save('counts.csv', COUNTS));
  await app.button('Use this data').click();
  const box = page.getByRole('combobox', { name: 'Find a gene or ids' });
  const matches = page.getByRole('status', { name: 'Matches' });
  await box.fill('MYOG');
  await expect(matches).toContainText('Nothing matches. The genes have ids such as “ENSG1000”.');
  for (const text of ['ENSG10', 'MYOG, ENSG1002', '']) {
    await box.fill(text);
    await expect(matches).toHaveText('');
  }
  await app.upload('matrix.csv', ',a,b,c,d\na,0,1,5,6\nb,1,0,4,5\nc,5,4,0,2\nd,6,5,2,0');
  await expect(page.getByRole('combobox', { name: 'Find an object or ids' })).toBeVisible();
});
