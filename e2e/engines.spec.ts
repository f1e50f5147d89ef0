import { launch } from 'puppeteer-core';
import { findOnPath } from '../scripts/find-browser.ts';
import { appOn, expect, IRIS_CSV, solveJson, test } from './fixtures.ts';
import { hasWebKit, withWebKit } from './webdriver.ts';

const firefox = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
const LINK =
  '#v=1&data=breast&k=13&seed=7&metric=pearson&alpha=reactive&method=randomized&stall=8&missing=zero&transform=log2-plus-1&scale=zscore&view=clusters';
const FLAGS =
  '--k 13 --seed 7 --metric pearson --alpha reactive --method randomized --stall 8 --missing zero --transform log2-plus-1 --scale zscore';

/** Runs in the page: the labels of the project file that it would save. */
async function savedLabels() {
  const press = async (name) => {
    const find = () =>
      [...document.querySelectorAll('button')].find(
        (button) => (button.getAttribute('aria-label') ?? button.textContent) === name,
      );
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 50));
    find().click();
  };
  await press('Select cluster 13');
  HTMLAnchorElement.prototype.click = () => {};
  const saved = new Promise((resolve) => (URL.createObjectURL = (file) => (resolve(file), '')));
  await press('Project and storage');
  await press('Save a project file');
  return JSON.parse(await (await saved).text()).labels;
}

test('Firefox, Chromium and Node give the same labels for the same link', async ({ page, address }) => {
  if (!firefox) console.warn('Skipped the Firefox test: no Firefox is on the PATH or in FIREFOX_PATH.');
  test.skip(!firefox, 'Firefox is not installed.');
  const { labels } = solveJson('public/samples/breast.csv', ...FLAGS.split(' '));
  await page.goto(address + LINK);
  await appOn(page).settle();
  expect(await page.evaluate(savedLabels)).toEqual(labels);

  const browser = await launch({ browser: 'firefox', executablePath: firefox });
  try {
    const tab = await browser.newPage();
    const faults = [];
    tab.on('pageerror', (error) => faults.push(error));
    tab.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await tab.goto(address + LINK);
    expect([await tab.evaluate(savedLabels), faults]).toEqual([labels, []]);
  } finally {
    await browser.close();
  }
});

/** Runs in the page. */
async function openTable(text) {
  const files = new DataTransfer();
  files.items.add(new File([text], 'mine.csv'));
  const picker = Object.assign(document.querySelector('input[type=file]'), { files: files.files });
  picker.dispatchEvent(new Event('change', { bubbles: true }));
  const find = () =>
    [...document.querySelectorAll('button')].find(({ textContent }) => textContent === 'Use this data');
  while (!find()) await new Promise((resolve) => setTimeout(resolve, 50));
  document.querySelectorAll('dialog input[type=radio]')[1].click();
  await new Promise((resolve) => setTimeout(resolve, 50));
  find().click();
}

test('WebKit gives the same labels as Node, and keeps a table while the page is left', async ({
  address,
}) => {
  if (!hasWebKit) console.warn('Skipped the WebKit test: WebKitWebDriver or xvfb-run is not on the PATH.');
  test.skip(!hasWebKit, 'WebKit is not installed.');
  const { labels } = solveJson('public/samples/breast.csv', ...FLAGS.split(' '));
  await withWebKit(async (tab) => {
    const expectTable = () =>
      expect.poll(() => tab.evaluate(() => document.body.textContent)).toContain('Best 3409.739');
    await tab.goto(address + LINK);
    expect(await tab.evaluate(savedLabels)).toEqual(labels);

    await tab.goto(`${address}icon.svg`);
    await tab.goto(`${address}#v=1&data=blobs&k=4`);
    await expect.poll(() => tab.evaluate(() => document.body.textContent)).toContain('Finished');
    await tab.evaluate(openTable, IRIS_CSV);
    for (let visits = 0; visits < 3; visits++) {
      await expectTable();
      await tab.goto(`${address}icon.svg`);
      await tab.goto(address);
    }
    await expectTable();
    expect(await tab.evaluate(() => document.querySelector('[role=alert]')?.textContent ?? '')).toBe('');
  });
});
