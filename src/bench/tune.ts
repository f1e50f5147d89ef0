import type { Page } from '@playwright/test';
import { button, settle, type, whenShown, type OpenPage } from './browser.ts';
import { medianOf, report, timed } from './report.ts';

export async function benchTune(open: OpenPage): Promise<void> {
  const page = await open();
  const choose = async (label: string) => {
    await page.getByRole('combobox', { name: 'Data set' }).selectOption({ label });
    await page.getByRole('option', { name: label, selected: true }).waitFor({ state: 'attached' });
    await settle(page);
  };
  await page.getByRole('tab', { name: 'Tune' }).click();
  await choose('Iris');
  report(
    '11 values of α × 30 seeds × 30 iterations on Iris',
    await medianOf(5, () => sweepAlpha(page)),
    's',
    { most: 3 },
  );

  await choose('Scattered points');
  await type(page, 'Points', 700);
  await settle(page);
  const speedUp = await medianOf(3, async () => {
    await type(page, 'Workers', 1);
    const alone = await sweepAlpha(page);
    await type(page, 'Workers', 2);
    return alone / (await sweepAlpha(page));
  });
  report('Two workers over one, 11 values of α × 30 seeds on 700 objects', speedUp, '×', { least: 1.6 });
}

async function sweepAlpha(page: Page): Promise<number> {
  const time = await timed(async () => {
    await whenShown(page, 'button', 'Which α?', true);
    // Polling at every frame would take time from the workers.
    await page.waitForFunction(
      () => document.querySelector('.view-bar')!.textContent.includes('Done:'),
      null,
      { polling: 50 },
    );
  });
  await button(page, 'Questions').click();
  return time / 1000;
}
