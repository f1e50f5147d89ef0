// An experiment over several data sets, seen as one over a single data set.
import { groups, mean, min, range, rollup, sort } from 'd3';
import { halfwayOf } from './curves.ts';
import type { Experiment } from './experiment.ts';
import { type Measure, MEASURES } from './measures.ts';
import type { Trial } from './trial.ts';

/** Holding out from fewer would leave too few to tune on. */
const LEAST_TO_HOLD_OUT = 4;

/** How many of so many data sets are kept back to confirm a winner. */
export function heldOutAmong(count: number): number {
  return count < LEAST_TO_HOLD_OUT ? 0 : Math.floor(count / 3);
}

/** The places of the data sets that are run on. Those held out wait for a confirmation. */
export function placesIn({ dataSets, kind }: Experiment): number[] {
  return range(dataSets?.length ?? 1).filter(
    (place) => kind === 'confirmation' || !dataSets?.[place].isHeldOut,
  );
}

function withTrials(experiment: Experiment, change: (trials: Trial[][]) => Trial[][]): Experiment {
  const { dataSets, trials, final } = experiment;
  return dataSets
    ? { ...experiment, trials: change(trials), final: final && { ...final, trials: change(final.trials) } }
    : experiment;
}

/** Only the runs on these data sets. */
export function restricted(experiment: Experiment, ...places: number[]): Experiment {
  return withTrials(experiment, (trials) =>
    trials.map((own) => own.filter(({ dataSet }) => places.includes(dataSet!))),
  );
}

/**
 * Each seed's runs as one, with their means. An objective counts as a percentage of the lowest on its data set, so
 * that none outweighs the others by its units. The seed stays the unit of chance, since its runs share their draws.
 */
export function pooled(experiment: Experiment): Experiment {
  return withTrials(experiment, (trials) => {
    const lowest = rollup(
      trials.flat(),
      (runs) => min(runs, ({ objective }) => objective)!,
      ({ dataSet }) => dataSet,
    );
    const relative = ({ dataSet }: Trial, objective: number) => {
      const least = lowest.get(dataSet)!;
      return 100 * (1 + (objective - least) / (least || 1));
    };
    const together = (runs: Trial[]): Trial => {
      const means = (Object.keys(MEASURES) as Measure[]).map((key) => [key, mean(runs, (run) => run[key])]);
      const objective = mean(runs, (run) => relative(run, run.objective))!;
      const [round, seconds] = [0, 1].map((part) => mean(runs, ({ curve }) => curve.at(-1)![part])!);
      return {
        ...runs[0],
        ...Object.fromEntries(means),
        objective,
        curve: [[round, seconds, objective]],
        halfway: mean(runs, (run) => relative(run, halfwayOf(run))),
        standIn: runs[0],
      };
    };
    return trials.map((own) =>
      sort(
        groups(own, ({ seed }) => seed).map(([, runs]) => together(runs)),
        ({ seed }) => seed,
      ),
    );
  });
}
