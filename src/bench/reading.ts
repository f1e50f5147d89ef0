import { peakMemory, pickFile, whenShown, type OpenPage } from './browser.ts';
import { medianOf, report, timed } from './report.ts';
import { clouds, writeTable } from './tables.ts';

/** From choosing a file of genes by samples to its samples being loaded, with the user's two clicks in between. */
export async function benchReading(open: OpenPage): Promise<void> {
  const times: number[] = [];
  for (const genes of [2000, 20_000]) {
    const path = writeTable(clouds(genes, 200), 'gene');
    let peak = 0;
    const time = await medianOf(3, async () => {
      const page = await open();
      const elapsed = await timed(async () => {
        await pickFile(page, path);
        await whenShown(page, 'label', 'The samples', true);
        await whenShown(page, 'dialog p', '200 objects in columns');
        await whenShown(page, 'dialog label', 'The dissertation’s model', true);
        await whenShown(page, 'button', 'Use this data', true);
        await whenShown(page, 'option', `${genes}x200`);
      });
      peak = Math.max(peak, await peakMemory(page));
      return elapsed / 1000;
    });
    times.push(time);
    report(`${genes} genes × 200 samples: previewed, transposed, loaded and projected`, time, 's', {
      most: 3,
    });
    report('  peak memory of the page’s process', peak, 'MB', { most: 600 });
  }
  report('Time for ten times the genes', times[1] / times[0], '×', { most: 12 });
}
