import { type OpenPage, pickFile, whenShown } from './browser.ts';
import { medianOf, report, timed } from './report.ts';
import { clouds, writeTable } from './tables.ts';

/** From asking for the whole heat map until it stands there with both trees. */
export async function benchClusters(open: OpenPage): Promise<void> {
  const path = writeTable(clouds(200, 2000));
  const time = await medianOf(3, async () => {
    const page = await open();
    await pickFile(page, path);
    await whenShown(page, 'button', 'Use this data', true);
    await whenShown(page, '[aria-label=Headline] [role=status]', 'clusters');
    const choose = (value: string) => page.selectOption('[aria-label="Features in the heat map"]', value);
    await page.locator('[aria-label="Heat map"]').scrollIntoViewIfNeeded();
    await choose('few');
    await page.waitForSelector('[aria-label^="Heat map of 200 objects by 24 "]');
    return timed(async () => {
      await choose('all');
      await page.waitForSelector('[aria-label^="Heat map of 200 objects by 2,000"]');
    });
  });
  report('Heat map of 200 × 2,000 with both trees', time / 1000, 's', { most: 2 });
}
