import { mean, min, range } from 'd3';
import { openFile } from '../cli/open-file.ts';
import type { DataSet } from '../data/data-set.ts';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { TrialRunner } from '../experiments/trial.ts';
import { UCI_IRIS } from '../problem/literal/iris.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { applyPreset } from '../settings/presets.ts';
import { DEFAULT_SETTINGS, type Metric, type Settings } from '../settings/search.ts';
import { formatFixed } from '../text/format.ts';
import { INSTANCES, type Cell, type Instance } from './published.ts';
import { printTable, report } from './report.ts';

const SEEDS = range(1, 11);
const RIVAL_STARTS = 10;

/** Runs the dissertation's cells on a folder of its data sets, or those that the bundled data allows. Prints Markdown. */
export async function reproduce(folder?: string): Promise<void> {
  const rows: ReturnType<typeof runCell>[] = [];
  for (const instance of INSTANCES) {
    const data = await dataOf(instance, folder);
    if (!data) continue;
    const runner = new TrialRunner();
    const classes = folder
      ? data.rows.classes.find(({ name }) => name === instance.classes)
      : instance.classes === 'class'
        ? data.rows.classes[0]
        : undefined;
    runner.load(data, classes?.labels);
    console.error(`Running ${instance.name}`);
    for (const [metric, cell] of Object.entries(instance.cells))
      rows.push(runCell(runner, instance, metric as Metric, cell));
  }

  printTable(
    [
      'Cell',
      'Lowest known',
      'Published best',
      'Published mean',
      'Default best',
      'Default mean',
      'Seconds',
      'Preset best',
      'Preset mean',
    ],
    rows.map((row) => row.objectives),
  );
  printTable(
    ['Cell', 'Published', 'Default', 'Preset', 'k-means', 'k-medians', 'PAM'],
    rows.map((row) => row.crands),
  );
  const comparable = rows.filter((row) => row.excess !== undefined);
  report(
    `Defaults, best of ten seeds above the lowest known: worst of ${rows.length} cells`,
    Math.max(...rows.map((row) => row.bestGap)),
    '%',
    { most: 0.01 },
  );
  report(
    `Defaults, mean above the lowest known: worst of ${rows.length} cells`,
    Math.max(...rows.map((row) => row.meanGap)),
    '%',
    { most: 0.05 },
  );
  report(
    `Of ${comparable.length} comparable cells, those with a mean worse than a published one that is within reach`,
    comparable.filter((row) => row.excess! > 0 && !row.isOutOfReach).length,
    '',
    { most: 0 },
  );
  report(
    '  those whose published mean lies below the lowest known for our copy',
    rows.filter((row) => row.isOutOfReach).length,
    '',
  );
  report(
    `Of ${comparable.length} comparable cells, those with a mean better than the published`,
    comparable.filter((row) => row.excess! < 0).length,
    '',
  );
}

async function dataOf({ file, scale = 'none' }: Instance, folder?: string): Promise<DataSet | undefined> {
  if (!folder && file !== 'iris.csv' && file !== 'breast.csv') return undefined;
  const data = await readDataSet({
    file: await openFile(`${folder ?? 'public/samples'}/${file}`),
    options: {},
  });
  // The bundled Iris is Fisher's.
  if (!folder && file === 'iris.csv') data.values.set(UCI_IRIS.rows.flat());
  return prepare(data, { ...DEFAULT_PREPARATION, missing: 'zero', scale });
}

function runCell(
  runner: TrialRunner,
  instance: Instance,
  metric: Metric,
  [k, minimum, bestMean, highestCRand, lowest]: Cell,
) {
  const defaults = { ...DEFAULT_SETTINGS, k, metric };
  const runs = (settings: Settings) =>
    SEEDS.map((seed) => runner.run({ settings: { ...settings, seed } }).trial);
  const [ours, preset] = [
    runs(defaults),
    runs({ ...applyPreset(defaults, 'dissertation'), ...instance.preset }),
  ];
  const rivals = (['kmeans', 'kmedians', 'pam'] as const).map(
    (rival) => runner.run({ rival, settings: { ...defaults, iterations: RIVAL_STARTS } }).trial,
  );

  const [best, average, presetBest, presetMean] = [ours, preset].flatMap((trials) => [
    min(trials, (t) => t.objective)!,
    mean(trials, (t) => t.objective)!,
  ]);
  const gapOf = (value: number) => 100 * (value / lowest - 1);
  const [name, gap] = [`${instance.name}, ${metric}, ${k}`, (value: number) => formatFixed(gapOf(value), 3)];
  const published = (value: number, text: string) => (instance.isSameData ? text : `(${value})`);
  const crandOf = (trials: typeof ours) =>
    trials[0].crand === undefined
      ? '–'
      : formatFixed(
          mean(trials, (t) => t.crand)!,
          3,
        );
  return {
    bestGap: gapOf(best),
    meanGap: gapOf(average),
    isOutOfReach: instance.isSameData && bestMean < Number(lowest.toFixed(3)) - 0.0005,
    excess: instance.isSameData ? Number(average.toFixed(3)) - bestMean : undefined,
    objectives: [
      name,
      lowest.toFixed(3),
      ...[minimum, bestMean].map((value) => published(value, value.toFixed(3))),
      gap(best),
      gap(average),
      mean(ours, (t) => t.seconds)!.toFixed(2),
      gap(presetBest),
      gap(presetMean),
    ],
    crands: [
      name,
      published(highestCRand, highestCRand.toFixed(3)),
      ...[ours, preset, ...rivals.map((trial) => [trial])].map(crandOf),
    ],
  };
}
