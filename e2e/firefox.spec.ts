import { launch } from 'puppeteer-core';
import { findOnPath } from '../scripts/find-browser.ts';
import { appOn, expect, solveJson, test } from './fixtures.ts';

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
