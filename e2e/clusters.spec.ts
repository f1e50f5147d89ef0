import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/node';
import { UCI_IRIS } from '../src/problem/literal/iris.ts';
import { expect, IRIS_CSV, runExported, save, test } from './fixtures.ts';

test('Iris is described, and a selection in one panel shows in the others', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.view('Clusters');
  await expect(app.region('Clusters by class')).toContainText('CRand 0.756');
  await expect(page.getByRole('status', { name: 'This solution' })).toContainText('Objective 3409.739');
  await expect(app.region('Headline')).toContainText(
    'Three clusters, which match “class” in 136 of 150 objects.',
  );

  // Setosa lies alone on the left.
  const { x, y, width, height } = await page.getByRole('img', { name: /^Map of/ }).boundingBox();
  await page.mouse.move(x + 2, y + 2);
  await page.mouse.down();
  for (const [across, down] of [
    [0.36, 0.01],
    [0.36, 0.99],
    [0.01, 0.99],
  ])
    await page.mouse.move(x + across * width, y + down * height);
  await page.mouse.up();
  await expect(app.button('50 objects selected')).toBeVisible();
  await expect(app.button('Select cluster 1')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.region('Selected')).toContainText('50 objects, low in “petal length”');
  await page.getByRole('checkbox', { name: 'Only the selected' }).check();
  await expect(app.region('Objects')).toContainText('50 of 150 objects');

  await page.getByRole('checkbox', { name: '1001' }).click();
  await expect(app.region('Clusters by class')).toContainText('49 of 50');
});

test('assignments come back beside the original cells, and the exported command gives the same labels', async ({
  app,
  page,
}) => {
  const ids = ['=1+1', 'São João', '@x', ...Array.from({ length: 147 }, (_, i) => `s${i}`)];
  const rows = UCI_IRIS.rows.map((row, i) => [
    ids[i],
    ...row.map((value) => (value - 3).toFixed(1).replace('.', ',')),
    `2024-01-0${1 + (i % 9)}`,
  ]);
  rows[5][2] = '';
  const csv = [['espécime', 'a', 'b', 'c', 'd', 'date'], ...rows].map((row) => row.join(';')).join('\n');
  await app.pick('my flowers.csv', csv);
  await app.choose('Role of a', 'Ignored');
  await app.accept('my flowers.csv');
  await page.getByText('Preparation', { exact: true }).click();
  await app.choose('Missing values', 'Drop object');
  await expect(app.region('Data')).toContainText('149 objects');
  await app.choose('Scaling', 'Z-score');
  await expect(page.getByText('Preparation (2 changes)')).toBeVisible();
  await app.type('Clusters k', 11);
  await app.type('Seed', 5);
  await app.choose('Direction', 'Mixed');
  await app.view('Clusters');
  await page.getByRole('textbox', { name: 'Name of cluster 2', exact: true }).fill('-small');
  await app.button('Export').click();

  const text = readFileSync(await app.download('Your table'), 'utf8');
  expect(text[0]).toBe('\ufeff');
  const [header, ...body] = Papa.parse(text.trim(), { delimiter: ';' }).data;
  expect(header.slice(0, 4)).toEqual(['espécime', 'cluster', 'cluster name', 'silhouette']);
  expect(body.map((row) => row.slice(-5))).toEqual(rows.map((row) => row.slice(1)));
  expect(body.slice(0, 3).map(([id]) => id)).toEqual(["'=1+1", 'São João', "'@x"]);
  expect([body[5][1], body.find((row) => row[1] === '2')[2]]).toEqual(['', "'-small"]);

  await expect(page.getByRole('textbox', { name: 'Methods paragraph' })).toHaveValue(
    /1 object with missing values was left out.*deviation 1.*k = 11.*mixed.*seed 5/,
  );
  save('my flowers.csv', csv);
  const { labels } = runExported(await page.getByRole('textbox', { name: 'Command' }).inputValue());
  expect(body.filter((row) => row[1] !== '').map((row) => Number(row[1]))).toEqual(labels);
  const [, clusters] = await readWorkbook(readFileSync(await app.download('Excel workbook')));
  expect(clusters.data).toHaveLength(12);
  expect(readFileSync(await app.download('Run history'), 'utf8')).toMatch(/\n1;iteration;[\d,]+;[\d,]+;;/);
});

test('a workbook keeps names as text and measurements as numbers', async ({ app }) => {
  await app.upload('genes.csv', 'id;MARCH1;b\nSEPT2;-1,5;2\n007;-1,25;NA\n=1+1;8,5;3\nJoão <&>;9;4');
  await app.type('Clusters k', 2);
  await app.view('Clusters');
  await app.button('Export').click();
  const [members, , markers] = await readWorkbook(readFileSync(await app.download('Excel workbook')));
  expect(members.data.map((row) => row.slice(0, 2))).toEqual([
    ['object', 'cluster'],
    ['SEPT2', 1],
    ['007', 1],
    ['=1+1', 2],
    ['João <&>', 2],
  ]);
  expect(markers.data.map((row) => row.slice(0, 5))).toContainEqual([2, 'MARCH1', 'higher', 8.75, -1.375]);
});

test('a rival’s result on a sample is repeated by its command from the exported data', async ({
  app,
  page,
}) => {
  await app.sample('Penguins');
  await app.view('Clusters');
  await app.choose('Solution', 'k-medians');
  await expect(page.getByText('k-medians minimises another criterion')).toBeVisible();
  await app.button('Export').click();
  save('penguins.csv', readFileSync(await app.download('Data')));
  const { objective } = runExported(await page.getByRole('textbox', { name: 'Command' }).inputValue());
  await expect(page.getByRole('textbox', { name: 'Methods paragraph' })).toHaveValue(
    new RegExp(objective.toFixed(3)),
  );
});

test('a chart is saved light, with its legend, and with names as text', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.view('Clusters');
  // The click that ends the naming must land, below a headline that is complete.
  await expect(app.region('Headline')).toContainText(
    'Their members are too few to tell whether they stand apart.',
  );
  await page.getByRole('textbox', { name: 'Name of cluster 1' }).fill('<b>&amp;');
  await app.button('Save the chart: Map').click();
  const svg = readFileSync(await app.download('Save as SVG'), 'utf8');
  const found = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    return [
      root.firstChild.getAttribute('fill'),
      [...root.querySelectorAll('text')].map((each) => each.textContent),
      root.querySelectorAll('path[transform]').length,
    ];
  }, svg);
  expect(found).toEqual([
    expect.stringMatching(/^#f+$/),
    expect.arrayContaining(['1 <b>&amp;', 'x', 'y', '8']),
    54,
  ]);
  await app.region('Heat map').scrollIntoViewIfNeeded();
  await app.button('Save the chart: Heat map').click();
  const png = readFileSync(await app.download('Save as PNG'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 1800]).toEqual(['PNG', true]);
});

test('each map is drawn, a k is chosen among the levels, and a pool member is shown', async ({
  app,
  page,
}) => {
  await app.sample('Iris');
  await app.view('Clusters');
  for (const [map, axis] of [
    ['UMAP', 'UMAP 1'],
    ['Classical scaling', 'classical scaling, axis 1'],
    ['Two features', 'sepal length'],
  ]) {
    await app.choose('Projection', map);
    await expect(page.getByRole('img', { name: `Map of 150 objects on ${axis}` })).toBeVisible();
  }
  await app.region('How many clusters?').scrollIntoViewIfNeeded();
  await app.button(/^Show 8 clusters/).click();
  await expect(app.button('Select cluster 8')).toBeVisible();
  await app.settle();
  const member = await page.getByRole('option', { name: /^Member 3/ }).textContent();
  await app.choose('Solution', member);
  await expect(page.getByRole('status', { name: 'This solution' })).toContainText(member.split(': ')[1]);
});

test('the table is searched and sorted, and draws only the rows in view', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.view('Clusters');
  const rows = app.region('Objects').getByRole('row');
  await app.region('Objects').getByRole('button', { name: 'petal width' }).click();
  await app.region('Objects').getByRole('button', { name: 'petal width' }).click();
  await expect(rows.nth(1).getByRole('cell').last()).toHaveText('2.5');
  await page.getByRole('group', { name: 'All objects' }).press('End');
  await expect(rows.last().getByRole('cell').last()).toHaveText('0.1');
  expect(await rows.count()).toBeLessThan(30);
  await page.getByRole('searchbox').fill('VERSI');
  await app.button('Select these').click();
  await expect(app.button('50 objects selected')).toBeVisible();
});

test('after a leap the table shows the rows of its new place, from edge to edge', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.view('Clusters');
  const frame = page.getByRole('group', { name: 'All objects' });
  await frame.scrollIntoViewIfNeeded();
  for (const row of [100, 20, 23]) {
    await frame.evaluate((element, top) => (element.scrollTop = top), 28 * row);
    for (const shown of [row + 2, row + 10])
      await expect(frame.getByRole('checkbox', { name: String(1000 + shown), exact: true })).toBeInViewport();
  }
});

test('the table fills its frame again after a search that left one row', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.view('Clusters');
  const frame = page.getByRole('group', { name: 'All objects' });
  await frame.evaluate((element) => (element.scrollTop = 2000));
  await expect(frame.getByRole('checkbox', { name: '1075' })).toBeVisible();
  await page.getByRole('searchbox').fill('1150');
  await expect(frame.getByRole('checkbox')).toHaveCount(1);
  await page.getByRole('searchbox').clear();
  await expect(frame.getByRole('checkbox', { name: '1011' })).toBeVisible();
});

test('logarithms are named on the axes, and the table keeps the numbers of the file', async ({
  app,
  page,
}) => {
  await app.upload('few.csv', 'id,a,b\np,,3\nq,1000,5\nr,8,70\ns,9,\nt,700,2');
  await page.getByText('Preparation', { exact: true }).click();
  await app.choose('Logarithm', 'log2(x)');
  await app.view('Clusters');
  await expect(page.getByRole('img', { name: /^Map of 5 objects on log2 of a and log2 of b/ })).toBeVisible();
  const cells = (row) => app.region('Objects').getByRole('row').nth(row).getByRole('cell');
  await expect(cells(1).nth(-2)).toHaveText('');
  await expect(cells(2).nth(-2)).toHaveText('1000');
});
