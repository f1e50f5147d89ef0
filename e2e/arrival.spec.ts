// What a user does in the first moment, before the page has finished loading its first data set or run.
import { appOn, expect, test } from './fixtures.ts';

test('Play works as soon as it shows, before the first run has ended', async ({ page, address }) => {
  // A click from outside the page would often come too late.
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      const play = [...document.querySelectorAll('button')].find((each) => each.textContent === 'Play');
      if (!play) return;
      observer.disconnect();
      play.click();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(address);
  await expect(appOn(page).button('Pause')).toBeVisible();
  const step = page.getByRole('slider', { name: 'Step', exact: true });
  await expect.poll(async () => Number(await step.inputValue())).toBeGreaterThan(0);
});

test('a link that is opened while the first data set loads is followed', async ({ page, address }) => {
  const app = appOn(page);
  const download = new Promise((resolve) => void page.route('**/samples/wine.csv', resolve, { times: 1 }));
  await page.goto(`${address}#v=1&data=wine&k=3`);
  const heldBack = await download;
  await page.goto(`${address}#v=1&data=rings&k=5`);
  await heldBack.continue();

  await expect(app.box('Clusters k')).toHaveValue('5');
  await app.settle();
  await expect(page).toHaveURL(/data=rings.*&k=5/);
  await page.goBack();
  await expect(page.getByRole('option', { name: 'Wine', selected: true })).toBeAttached();
});

test('a tab that is pressed while the first data set loads stays chosen', async ({ page, address }) => {
  const download = new Promise((resolve) => void page.route('**/samples/wine.csv', resolve, { times: 1 }));
  await page.goto(`${address}#v=1&data=wine&k=3`);
  const heldBack = await download;
  await page.getByRole('tab', { name: 'Learn' }).click();
  await heldBack.continue();
  await expect(page).toHaveURL(/view=learn/);
  await expect(page.getByRole('tab', { name: 'Learn', selected: true })).toBeVisible();
});
