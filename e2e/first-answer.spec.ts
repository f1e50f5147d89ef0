import { breakTask, command, expect, runExported, save, solveJson, test } from './fixtures.ts';
import { COUNTS_CSV, NOISE_CSV, THREE_GROUPS_CSV } from './tables.ts';

async function accept(app, name, contents) {
  await app.pick(name, contents);
  await expect(app.radio('Suggested settings')).toBeChecked();
  await app.button('Use this data').click();
}

test('unequal groups are counted, found and called clear with one click', async ({ app, page }) => {
  await accept(app, 'three.csv', THREE_GROUPS_CSV);
  await expect(app.region('Verdict')).toContainText('The groups are clear');
  for (const size of ['60', '20', '8'])
    await expect(app.region('Overview').getByRole('cell', { name: size, exact: true })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText('Any sizes');
  await expect(app.box('Pool size')).toBeHidden();

  await app.button('Export').click();
  const line = await page
    .getByRole('dialog')
    .getByText(/^grasp-explorer solve/)
    .textContent();
  expect(line).not.toContain('--suggest');
  const { labels } = solveJson(save('three.csv', THREE_GROUPS_CSV), '--suggest');
  expect(runExported(line).labels).toEqual(labels);
  await page.keyboard.press('Escape');

  await app.type('Clusters', 4);
  await expect(app.region('Verdict')).toContainText('The groups are weak');
  await app.button('Use k = 3').click();
  await expect(app.region('Verdict')).toContainText('The groups are clear');

  await app.region('Other ways to see it').scrollIntoViewIfNeeded();
  await app
    .region('Other ways to see it')
    .getByRole('button', { name: /^Similar sizes Agreement 0/ })
    .click();
  await expect(page.getByRole('option', { name: 'Similar sizes', selected: true })).toBeAttached();
  await app.radio('Suggested settings').check();
  await expect(page.getByRole('option', { name: 'Any sizes', selected: true })).toBeAttached();
  await app.button('Watch how they were found').click();
  await expect(app.caption).toBeVisible();
});

test('noise is no more than chance', async ({ app }) => {
  await accept(app, 'noise.csv', NOISE_CSV);
  await expect(app.region('Verdict')).toContainText('No more than chance would give');
});

for (const [choice, reason, size] of [
  ['The samples', 'One depth for all samples', /^12 objects/],
  ['The genes', 'shape of their profiles', /^500 objects/],
])
  test(`a count table clusters ${choice.toLowerCase()}`, async ({ app, page }) => {
    await app.pick('counts.csv', COUNTS_CSV);
    await app.radio(choice).check();
    await expect(page.getByRole('dialog').getByRole('radio', { name: choice })).toBeChecked();
    await app.button('Use this data').click();
    await expect(page.getByRole('list', { name: 'Reasons' })).toContainText(reason);
    await expect(app.region('Data').getByText(size)).toBeVisible();
    await expect(app.region('Verdict')).toContainText(/The groups are/, { timeout: 30_000 });
  });

test('a suggestion that fails says so, and can be asked for again', async ({ app, page, faults }) => {
  const mend = await breakTask(page, 'suggest');
  await app.sample('Wine');
  const data = app.region('Data');
  await expect(data.getByRole('alert')).toContainText(/a background worker stopped.*out of order/);
  expect(faults.splice(0).filter((fault) => !fault.includes('out of order'))).toEqual([]);

  await mend();
  await data.getByRole('button', { name: 'Try again' }).click();
  await expect(app.radio('Suggested settings')).toBeVisible();
});

test('the command suggests and checks, and other flags override it', () => {
  const file = save('three.csv', THREE_GROUPS_CSV);
  const { check, suggested, notes } = solveJson(file, '--suggest', '--check');
  expect(suggested).toMatchObject({ k: 3, model: 'k-groups' });
  expect(check).toEqual({ verdict: 'clear', stability: [1, 1, 1] });
  expect(notes.at(-1)).toContain('The groups are clear');
  expect(solveJson(file, '--suggest', '--k', 2, '--model', 'min-sum', '--no-paths').objective).toBe(
    solveJson(file, '--k', 2, '--scale', suggested.scale ?? 'none').objective,
  );
  expect(solveJson(save('noise.csv', NOISE_CSV), '--k', 3, '--check').check.verdict).toBe('none');
  expect(command('solve', file).stderr).toContain('--k N');
});
