import { type OpenPage, pickFile, whenShown } from './browser.ts';
import { report, timed } from './report.ts';
import { clouds, writeTable } from './tables.ts';

/** From accepting a table to its first clusters, and on to the verdict. */
export async function benchAnswer(open: OpenPage): Promise<void> {
  const genes = writeTable(clouds(20_000, 12), 'gene');
  for (const [what, path, most] of [
    ['20,000 genes × 12', genes, 2],
    ['3,000 cells × 2,000', writeTable(clouds(3000, 2000)), 5],
    ['8,000 × 20', writeTable(clouds(8000, 20)), 5],
  ] as const) {
    const page = await open();
    await pickFile(page, path);
    await whenShown(page, 'button', 'Use this data');
    const first = await timed(async () => {
      await whenShown(page, 'button', 'Use this data', true);
      await page.waitForSelector('[aria-label^="Map of"]');
    });
    const verdict = await timed(() => whenShown(page, '[aria-label=Headline] [role=status]', 'clusters'));
    report(`${what}: first clusters`, first / 1000, 's', { most });
    report('  and then the verdict', verdict / 1000, 's', { most: 30 });
  }
}
