import { expect, IRIS_CSV, save, solveJson, test } from './fixtures.ts';

test('opens on a solved example, paused at its first step, that fits the screen', async ({ app, page }) => {
  await expect(app.caption).toContainText('All 54 objects start in one cluster');
  await expect(app.button('Play')).toBeInViewport();
  await expect(app.button('Back')).toBeDisabled();
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1366, 768]);
});

test('an uploaded Iris gives the published values', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await expect(app.result).toContainText(/Best 3409\.739.*CRand 0\.756/);
  await expect(app.region('Data')).toContainText('150 objects, 4 features');
  await expect(app.box('Clusters k')).toHaveValue('3');
  await expect(page.getByText('PC1 (92.5% of variance)').filter({ visible: true })).toBeVisible();
  await expect(page.getByText('Every start reached the same solution')).toBeVisible();
  await app.choose('Dissimilarity', 'Pearson');
  await expect(app.result).toContainText('Best 21.948');
  await app.type('Clusters k', 9);
  await app.type('α, greedy', 0);
  await app.choose('Direction', 'None (plain GRASP)');
  await expect(page.getByText('α = 0 leaves no variety')).toBeVisible();
});

test('a dropped file is opened', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.csv'));
    return transfer;
  }, IRIS_CSV);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await app.accept('dropped.csv');
  await expect(app.result).toContainText('Best 3409.739');
});

test('the page and Node give the same run', async ({ app }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.type('Clusters k', 13);
  await app.choose('Direction', 'Randomized');
  await app.radio('Reactive').check();
  await app.type('Stop after a stall', 4);
  await app.type('Seed', 77);
  await app.settle();
  const flags = '--k 13 --method randomized --alpha reactive --stall 4 --seed 77'.split(' ');
  const { objective, iterations, crand } = solveJson(save('iris.csv', IRIS_CSV), ...flags);
  await expect(app.result).toHaveText(
    `Finished after ${iterations} iterationsBest ${objective.toFixed(3)}CRand ${crand.toFixed(3)}`,
  );
});

test('an unusable file or an impossible k gets a message and loses nothing', async ({ app, page }) => {
  await app.upload('iris.csv', IRIS_CSV);
  await app.type('Clusters k', 151);
  await expect(page.getByRole('alert')).toContainText('k = 151 is impossible with 150 objects');
  await expect(app.box('Clusters k')).toHaveValue('3');
  await app.pick('empty.csv', '');
  await expect(page.getByRole('alert').filter({ hasText: '“empty.csv” is empty' })).toBeVisible();
  await expect(app.result).toContainText('Best 3409.739');
});

test('of quick successive changes the last wins, even over a long run', async ({ app, page }) => {
  await app.type('Clusters k', 14);
  await app.settle();
  const expected = [await app.result.textContent(), await app.caption.textContent()];

  await app.type('Or after iterations', 100_000);
  const slider = page.getByRole('slider', { name: 'Clusters k' });
  for (const key of ['Home', ...Array(13).fill('ArrowRight')]) await slider.press(key);
  await app.type('Or after iterations', '');
  await app.settle();
  expect([await app.result.textContent(), await app.caption.textContent()]).toEqual(expected);
});

test('a long run can be watched while it goes on, and cancelled with its best kept', async ({ app }) => {
  await app.type('Points', 900);
  await app.type('Or after iterations', 100_000);
  await expect(app.result).toContainText(/Iteration \d+.*Best \d/);
  await app.next();
  await expect(app.caption).toContainText('a random sample of 512');
  await app.result.getByRole('button', { name: 'Cancel' }).click();
  await expect(app.result).toContainText(/Cancelled after .*Best \d/);
});

test('names are shown as text, and an upload survives a look at a sample', async ({ app }) => {
  await app.upload('odd.csv', 'name,x\n<b>bold</b>,0\nb,1\nc,2\n<img src=x>,9');
  await app.radio('Fixed').check();
  await app.type('α, greedy', 0);
  await app.settle();
  await app.next(3);
  await expect(app.caption).toContainText('Edge <b>bold</b>–<img src=x>');
  const best = await app.best();
  await app.sample('Rings');
  await app.sample('odd.csv');
  expect(await app.best()).toBe(best);
});
