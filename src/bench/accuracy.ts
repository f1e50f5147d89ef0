import { readdirSync } from 'node:fs';
import { mean, rollup } from 'd3';
import { openFile } from '../cli/open-file.ts';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { suggestStart } from '../clustering/suggest.ts';
import { TrialRunner } from '../experiments/trial.ts';
import { RIVALS, type Rival } from '../methods/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/search.ts';
import { DISSERTATION_START, type Start } from '../clustering/start.ts';
import { formatFixed } from '../text/format.ts';
import { printTable } from './report.ts';

const COMPARED: Rival[] = ['kmeans', 'pam', 'average', 'ward'];

/**
 * The suggested start at the true k on a folder of tables with known classes, beside the dissertation's model and
 * the rivals. Tables are grouped by their number of features. Prints Markdown.
 */
export async function reproduceAccuracy(folder: string): Promise<void> {
  const results: { kind: string; crands: number[] }[] = [];
  for (const name of readdirSync(folder).sort()) {
    const original = await readDataSet({ file: await openFile(`${folder}/${name}`), options: {} });
    const k = original.rows.classes[0].names.length;
    const crandsOf = ({ preparation, problem, effort }: Start, methods: (Rival | undefined)[]) => {
      const data = prepare(original, preparation);
      const runner = new TrialRunner();
      runner.load(data, data.rows.classes[0].labels);
      return methods.map((rival) => {
        // The rivals get the same preparation and metric. Paths are ours.
        const settings: Settings = {
          ...DEFAULT_SETTINGS,
          ...problem,
          ...effort,
          k,
          ...(rival && { paths: false, iterations: 10 }),
        };
        return runner.run({ settings, rival }).trial.crand!;
      });
    };
    const crands = [
      ...crandsOf(suggestStart(original), [undefined, ...COMPARED]),
      ...crandsOf(DISSERTATION_START, [undefined]),
    ];
    console.error(name, crands.map((crand) => formatFixed(crand, 2)).join(' '));
    results.push({
      kind: original.width <= 3 ? 'Up to 3' : original.width <= 64 ? '4 to 64' : 'More',
      crands,
    });
  }
  const rows = rollup(
    results,
    (sets) => [
      String(sets.length),
      ...sets[0].crands.map((_, method) =>
        formatFixed(
          mean(sets, ({ crands }) => crands[method])!,
          3,
        ),
      ),
      String(sets.filter(({ crands }) => Math.max(...crands) > crands[0] + 0.05).length),
    ],
    ({ kind }) => kind,
  );
  printTable(
    [
      'Features',
      'Sets',
      'Suggested',
      ...COMPARED.map((rival) => RIVALS[rival].name),
      'Dissertation',
      'Lost by 0.05',
    ],
    [...rows].map(([kind, cells]) => [kind, ...cells]),
  );
}
