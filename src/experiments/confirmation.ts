import { mean, range, sort } from 'd3';
import { areSame } from '../settings/field.ts';
import type { Settings } from '../settings/search.ts';
import type { Configuration, Design, Experiment } from './experiment.ts';
import { type Measure, MEASURES, valuesOf } from './measures.ts';
import type { RunSpec } from '../methods/methods.ts';

/** Whether a configuration runs as these settings do, but for the seed. */
export function isInUse({ settings, rival }: RunSpec, current: Settings): boolean {
  return !rival && areSame({ ...settings, seed: current.seed }, current);
}

/** The configurations that have this measure, from the best mean to the worst. */
export function ranking({ trials }: Experiment, measure: Measure): number[] {
  const means = trials.map((own) => mean(valuesOf(own, measure)));
  return sort(
    range(means.length).filter((each) => means[each] !== undefined),
    (each) => (MEASURES[measure].sign < 0 ? 1 : -1) * means[each]!,
  );
}

/** The best configuration that the user is not running already. */
export function challengerOf(
  experiment: Experiment,
  measure: Measure,
  current: Settings,
): Configuration | undefined {
  const order = experiment.final
    ? [experiment.final.winner, ...ranking(experiment, measure)]
    : ranking(experiment, measure);
  return order.map((each) => experiment.configurations[each]).find((each) => !isInUse(each, current));
}

/**
 * The design that tests one configuration against the user's settings, each under its own stopping rules. A
 * rival method instead keeps the kind of budget of `foundIn`, the experiment that it came from.
 */
export function confirmation(
  { name, settings, rival }: Configuration,
  current: Settings,
  foundIn?: Experiment,
): Design {
  return {
    title: `Check: ${name}`,
    kind: 'confirmation',
    swept: [],
    configurations: [
      { name: 'Your settings', settings: current },
      { name, settings, rival },
    ],
    unit: rival ? foundIn?.budget.unit : 'own',
  };
}
