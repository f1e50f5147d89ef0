import { cross, least, mean, range } from 'd3';
import { wilcoxon } from '../analysis/wilcoxon.ts';
import { type Experiment, finalOf, RACE_STAGES, specOfRun } from './experiment.ts';
import { placesIn, pooled } from './pooling.ts';
import { SIGNIFICANCE_LEVEL, pairedDifferences } from './significance.ts';
import type { Trial } from './trial.ts';
import type { RunSpec } from '../methods/methods.ts';

/**
 * Makes an experiment's runs, and adds each to `experiment` as it finishes. Which runs are made never depends
 * on the order in which they finish, so the number of workers affects only the time taken.
 */
export async function conduct(
  experiment: Experiment,
  run: (spec: RunSpec, dataSet: number) => Promise<Trial>,
  onTrial: () => void,
): Promise<void> {
  // Seed by seed, so that an experiment that is cancelled has as much of one configuration as of another.
  // But a data set at a time, so that a worker need not build a matrix twice.
  const runEach = (
    configurations: number[],
    runs: number[],
    results = (place: number) => experiment.trials[configurations[place]],
  ) =>
    Promise.all(
      cross(
        cross(placesIn(experiment.final ? { ...experiment, kind: 'confirmation' } : experiment), runs),
        range(configurations.length),
        async ([dataSet, number], place) => {
          const trial = await run(
            specOfRun(finalOf(experiment), configurations[place], number, dataSet),
            dataSet,
          );
          const trials = results(place);
          trials.push(experiment.dataSets ? { ...trial, dataSet } : trial);
          trials.sort((a, b) => (a.dataSet ?? 0) - (b.dataSet ?? 0) || a.seed - b.seed);
          onTrial();
        },
      ),
    );

  let entrants = range(experiment.configurations.length);
  if (experiment.kind !== 'race') {
    await runEach(entrants, range(experiment.runs));
    return;
  }

  let leader = 0;
  for (const [stage, runs] of RACE_STAGES.entries()) {
    await runEach(entrants, range(RACE_STAGES[stage - 1] ?? 0, runs));
    const { trials } = pooled(experiment);
    // Compare means to twelve digits, so that rounding error counts as a tie. Ties go to the user's settings,
    // which come first.
    leader = least(entrants, (each) =>
      Number(mean(trials[each], ({ objective }) => objective)!.toPrecision(12)),
    )!;
    entrants = entrants.filter((each) => {
      const { p, direction } = wilcoxon(pairedDifferences(trials[each], trials[leader], 'objective'));
      return p >= SIGNIFICANCE_LEVEL || direction < 0;
    });
    if (entrants.length === 1) break;
  }
  // The winner may just have been lucky on these seeds. So it is run against the user's settings on new
  // seeds, each under its own stopping rules.
  const final = { winner: leader, trials: [[], []], isUnderOwnRules: true };
  experiment.final = final;
  const fresh = RACE_STAGES.at(-1)!;
  if (leader !== 0)
    await runEach([leader, 0], range(fresh, fresh + experiment.runs), (place) => final.trials[place]);
}

/** How many runs are done, and how many there will be at most. */
export function progressOf(experiment: Experiment): { done: number; total: number } {
  const { kind, trials, runs, final, dataSets } = experiment;
  const sets = placesIn(experiment).length;
  const done = [...trials, ...(final?.trials ?? [])].reduce((sum, own) => sum + own.length, 0);
  if (kind !== 'race') return { done, total: trials.length * runs * sets };
  const stages = RACE_STAGES.map((seeds) => seeds * sets);
  const reached = Math.max(...trials.map((own) => own.length));
  const passed = stages.findLast((stage) => stage < reached) ?? -1;
  const heats = trials.reduce(
    (sum, own) => sum + (final || own.length < passed ? own.length : stages.at(-1)!),
    0,
  );
  return { done, total: heats + 2 * runs * (dataSets?.length ?? 1) };
}
