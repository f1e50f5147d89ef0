import { cross, least, mean, range } from 'd3';
import { wilcoxon } from '../analysis/wilcoxon.ts';
import { type Experiment, finalOf, RACE_STAGES, specOfRun } from './experiment.ts';
import { SIGNIFICANCE_LEVEL, pairedDifferences } from './significance.ts';
import type { Trial } from './trial.ts';
import type { RunSpec } from '../methods/methods.ts';

/**
 * Makes an experiment's runs, and adds each to `experiment` as it finishes. Which runs are made never depends
 * on the order in which they finish, so the number of workers affects only the time taken.
 */
export async function conduct(
  experiment: Experiment,
  run: (spec: RunSpec) => Promise<Trial>,
  onTrial: () => void,
): Promise<void> {
  // Seed by seed, so that an experiment that is cancelled has as much of one configuration as of another.
  const runEach = (
    configurations: number[],
    runs: number[],
    results = (place: number) => experiment.trials[configurations[place]],
  ) =>
    Promise.all(
      cross(runs, range(configurations.length), async (number, place) => {
        const trials = results(place);
        trials.push(await run(specOfRun(finalOf(experiment), configurations[place], number)));
        trials.sort((a, b) => a.seed - b.seed);
        onTrial();
      }),
    );

  let entrants = range(experiment.configurations.length);
  if (experiment.kind !== 'race') {
    await runEach(entrants, range(experiment.runs));
    return;
  }

  let leader = 0;
  for (const [stage, runs] of RACE_STAGES.entries()) {
    await runEach(entrants, range(RACE_STAGES[stage - 1] ?? 0, runs));
    // Compare means to twelve digits, so that rounding error counts as a tie. Ties go to the user's settings,
    // which come first.
    leader = least(entrants, (each) =>
      Number(mean(experiment.trials[each], ({ objective }) => objective)!.toPrecision(12)),
    )!;
    entrants = entrants.filter((each) => {
      const { p, direction } = wilcoxon(
        pairedDifferences(experiment.trials[each], experiment.trials[leader], 'objective'),
      );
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
export function progressOf({ kind, trials, runs, final }: Experiment): { done: number; total: number } {
  const done = [...trials, ...(final?.trials ?? [])].reduce((sum, own) => sum + own.length, 0);
  if (kind !== 'race') return { done, total: trials.length * runs };
  const reached = Math.max(...trials.map((own) => own.length));
  const passed = RACE_STAGES.findLast((stage) => stage < reached) ?? -1;
  const heats = trials.reduce(
    (sum, own) => sum + (final || own.length < passed ? own.length : RACE_STAGES.at(-1)!),
    0,
  );
  return { done, total: heats + 2 * runs };
}
