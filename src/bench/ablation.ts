import { mean, range } from 'd3';
import { openFile } from '../cli/open-file.ts';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { generateShape } from '../data/shapes.ts';
import { TrialRunner } from '../experiments/trial.ts';
import { type Rival, RIVALS } from '../methods/methods.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { DEFAULT_SETTINGS, MOST_ITERATIONS, type Settings } from '../settings/search.ts';
import { report } from './report.ts';

const VARIANTS: Record<string, Partial<Settings>> = {
  'no post-optimisation': {},
  'nor leaving the ends': { leaveEnds: false },
  'no post-optimisation nor label matching': { matchLabels: false },
  'plain GRASP': { method: 'grasp' },
};

/** What each addition to the dissertation's method is worth. Every variant gets the time that the defaults took. */
export async function benchAblation(): Promise<void> {
  const sample = async (name: string) =>
    prepare(await readDataSet({ file: await openFile(`public/samples/${name}.csv`), options: {} }), {
      ...DEFAULT_PREPARATION,
      missing: 'zero',
    });
  const [breast, golub] = [await sample('breast'), await sample('golub')];
  for (const [data, metric, k] of [
    [breast, 'euclidean', 15],
    [breast, 'cityblock', 19],
    [golub, 'euclidean', 8],
    [generateShape('scattered', 400, 'scattered'), 'euclidean', 25],
  ] as const) {
    const runner = new TrialRunner();
    runner.load(data);
    const runs = (changes: Partial<Settings>, rival?: Rival) =>
      range(1, 16).map(
        (seed) => runner.run({ rival, settings: { ...DEFAULT_SETTINGS, k, metric, seed, ...changes } }).trial,
      );
    const defaults = runs({});
    const seconds = mean(defaults, (trial) => trial.seconds)!;
    const limits = { postOptimize: false, iterations: MOST_ITERATIONS, seconds };
    const peers = (['tabu', 'annealing'] as const).map(
      (rival) => [RIVALS[rival].name, runs(limits, rival)] as const,
    );
    const results = [
      ['defaults', defaults] as const,
      ...Object.entries(VARIANTS).map(([name, changes]) => [name, runs({ ...limits, ...changes })] as const),
      ...peers,
    ];
    const lowest = Math.min(...results.flatMap(([, trials]) => trials.map((trial) => trial.objective)));
    console.log(
      `  ${data.name}, ${metric}, k = ${k}, ${seconds.toFixed(2)} s a run: the mean of 15 seeds above the lowest of all`,
    );
    for (const [name, trials] of results)
      report(
        `  ${name}`,
        Number((100 * (mean(trials, (trial) => trial.objective)! / lowest - 1)).toFixed(4)),
        '%',
      );
  }
}
