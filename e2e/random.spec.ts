import { randomStream } from '../src/problem/random.ts';
import { appOn, expect, IRIS_CSV, test } from './fixtures.ts';

test('hundreds of random actions cause no error and leave no stale result', async ({
  app,
  page,
  browser,
}) => {
  test.slow();
  const random = randomStream(Number(process.env.SEED ?? 2011), 0);
  const any = (items) => items[random.below(items.length)];
  // Straight in the page and without waiting, so that actions land while others are still under way.
  const press = (...names) =>
    page.evaluate((name) => {
      const controls = [...document.querySelectorAll('button, label, [role=button]')].filter((each) =>
        each.checkVisibility(),
      );
      controls
        .find((each) => (each.ariaLabel ?? each.textContent).trim().startsWith(name))
        ?.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
    }, any(names));
  const slide = (label, share) =>
    page.evaluate(
      ([name, to]) => {
        const slider = document.querySelector(`[type=range][aria-label="${name}"]`);
        if (!slider) return;
        Reflect.set(HTMLInputElement.prototype, 'value', String(Math.round(slider.max * to)), slider);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      },
      [label, share],
    );
  const loading = page.getByRole('progressbar', { name: /the data$/, includeHidden: true });
  const folded = page.getByRole('button', { name: 'Settings', exact: true, expanded: false });
  const actions = [
    () =>
      app.choose('Data set', any(['Scattered points', 'Blobs', 'Rings', 'Iris', 'Wine', 'Golub leukaemia'])),
    async () => {
      // Clusters folds the search's settings away.
      if (!(await app.box('Seed').isVisible())) await page.getByText('Search settings').click();
      await app.choose('Direction', any(['Forward', 'Mixed', 'Back and forward', 'None (plain GRASP)']));
    },
    () => app.choose('Dissimilarity', any(['Euclidean', 'City block', 'Pearson'])),
    () => slide(any(['Clusters k', 'Clusters k', 'Pool size', 'Points']), random.unit() / 2),
    () => slide('Step', random.unit()),
    () =>
      page
        .getByRole('tab', { name: any(['Explore', 'Explore', 'Clusters', 'Tune', 'Learn']) })
        .press('Enter'),
    () =>
      press(
        'Play',
        'Pause',
        'Next:',
        'Back',
        'Next iteration',
        'Next relinking win',
        'Matrix',
        'Cliques',
        'Map',
      ),
    () => press('Cancel', 'Run again', 'Pin this', 'Draw', 'Done', 'Dismiss'),
    () =>
      press(
        'Select cluster 2',
        'Show 4 clusters',
        'Which direction?',
        'Questions',
        'Adopt',
        'Prove',
        '5. Path',
        'Next slide',
        'Leave the lesson',
      ),
  ];

  for (let turn = 1; turn <= 300; turn++) {
    if (turn % 70 === 20)
      await app
        .pick('iris.csv', IRIS_CSV)
        .then(() => app.button('Use this data').click())
        .then(() => page.getByRole('dialog').waitFor({ state: 'hidden' }))
        .then(() => page.getByRole('tab', { name: 'Clusters', selected: true }).waitFor());
    else if (turn % 70 === 45) await page.reload().then(() => app.result.waitFor());
    else await any(actions)();
    // A lesson folds the settings away.
    if (await folded.isVisible()) await press('Settings');
    await expect(page.getByText('Something went wrong')).toHaveCount(0);
    if (turn % 50 > 0) continue;

    // What is on screen must be what a fresh page makes of the same link.
    await press('Leave the lesson');
    await expect(loading).toHaveCount(0);
    await page.getByRole('tab', { name: 'Explore' }).press('Enter');
    // No link opens the board. It is loaded on demand, so its button must be waited for.
    if (await app.button('Draw').isDisabled()) await app.button('Done').click();
    await expect(loading).toHaveCount(0);
    for (const name of ['Pause', 'Show the whole run', 'Run again']) await press(name);
    // A link leads to a step, and not to the story's last sentence about it.
    if (await app.caption.getByText('The result, after').count()) await press('Back');
    await app.settle();
    await expect(app.caption, `after ${turn} actions`).toBeVisible();
    await app.button('Share').click();
    // The dialog is loaded on demand, and count() does not wait for it.
    const link = page.getByRole('textbox', { name: 'Link' });
    await expect(link).toBeVisible();
    if (await page.getByText('Your table is not in the link').count())
      await page.getByRole('checkbox', { name: 'Put the table' }).check();
    const fresh = appOn(await browser.newPage());
    await fresh.page.goto(await link.inputValue());
    await page.keyboard.press('Escape');
    await fresh.settle();
    expect(await app.shown(), `after ${turn} actions`).toEqual(await fresh.shown());
    await fresh.page.close();
  }
});

test('a failure in one panel leaves the rest of the page working', async ({ app, page, faults }) => {
  await page.evaluate(() => {
    window.realImageData = ImageData;
    window.ImageData = null;
  });
  await app.view('Clusters');
  await app.region('Heat map').scrollIntoViewIfNeeded();
  await expect(app.region('Heat map').getByRole('alert')).toContainText('Something went wrong');
  await expect(page.getByRole('img', { name: /^Map of/ })).toBeVisible();
  expect(faults.splice(0).filter((fault) => !fault.includes('ImageData'))).toEqual([]);
  await page.evaluate(() => (window.ImageData = window.realImageData));
  await app.button('Try again').click();
  await expect(app.region('Heat map').getByRole('img')).toBeVisible();
});
