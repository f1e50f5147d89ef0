// What can be said of an experiment without intervals.
import { max, mean, range, sort } from 'd3';
import { shortName } from '../settings/describe.ts';
import { formatGap, formatList, formatNumber } from '../text/format.ts';
import { say, type Sentence, strong } from '../text/sentence.ts';
import { ranking } from './confirmation.ts';
import { describeBudget, type Experiment } from './experiment.ts';
import { isFair, type Measure, MEASURES, valuesOf } from './measures.ts';
import { effectsOf } from './screening.ts';
import { MOST_TESTED, testPairs } from './significance.ts';

export function describeUnfairness(experiment: Experiment, measure: Measure): Sentence {
  const instead = isFair(experiment, 'silhouette')
    ? 'the silhouette or CRand'
    : 'the pictures, or at CRand if classes are known';
  return measure === 'objective'
    ? say`With another k, model or dissimilarity the objective measures something else, so no value is better for being lower. Look at ${instead}.`
    : say`Silhouettes in different dissimilarities cannot be compared. Look at ${instead}.`;
}

/** The span of the means and the leader, without a full stop. */
export function describeMeans(experiment: Experiment, measure: Measure): Sentence {
  const { name, format, sign } = MEASURES[measure];
  const order = ranking(experiment, measure);
  const [first, last] = [order[0], order.at(-1)!].map((each) =>
    mean(valuesOf(experiment.trials[each], measure))!,
  );
  const span = measure === 'objective' ? formatGap(last, first) : format(Math.abs(last - first));
  return say`The means span ${strong(span)}, ${describeBudget(experiment)}. ${experiment.configurations[order[0]].name} has the ${sign < 0 ? 'lowest' : 'highest'} (${name}: ${format(first)})`;
}

export function isTie({ trials }: Experiment, measure: Measure): boolean {
  return new Set(valuesOf(trials.flat(), measure).map((value) => value.toPrecision(10))).size === 1;
}

export function describeTie(experiment: Experiment, measure: Measure): string {
  const [value] = valuesOf(experiment.trials.flat(), measure);
  return experiment.dataSets
    ? 'On each data set all runs tied.'
    : `Every run gave ${MEASURES[measure].format(value)}.`;
}

/** When all runs reach the same objective, compares how many iterations they took to reach it. */
export function describeEffort({ configurations, trials }: Experiment): string {
  const efforts = trials.map((own) => own.map((trial) => ({ ...trial, objective: trial.curve.at(-1)![0] })));
  const meanOf = (each: number) => mean(valuesOf(efforts[each], 'objective'))!;
  if (trials.length < 2 || trials.some((own) => own.length === 0)) return '';
  const order = sort(range(trials.length), meanOf);
  const [quickest, slowest] = [order[0], order.at(-1)!];
  if (meanOf(slowest) === 1)
    return 'All got there in their first iteration: this problem is too easy to tell them apart.';
  const isReal =
    trials.length <= MOST_TESTED &&
    testPairs(efforts, 'objective').some(
      (test) => test.isSignificant && test.lower === quickest && test.higher === slowest,
    );
  const nameOf = (each: number) => configurations[each].name.replace(/^Your /, 'your ');
  const effortOf = (each: number) =>
    `${formatNumber(meanOf(each), 2)} iterations (${formatNumber(1000 * mean(trials[each], ({ curve }) => curve.at(-1)![1])!, 2)} ms)`;
  return `On average, ${nameOf(quickest)} took ${effortOf(quickest)} to get there, and ${nameOf(slowest)} took ${effortOf(slowest)}. The difference in iterations ${isReal ? 'is more than chance' : 'may be chance'}.`;
}

/** Which settings of a screening matter. */
export function describeEffects(experiment: Experiment): Sentence {
  const real = effectsOf(experiment).filter(({ isSignificant }) => isSignificant);
  if (real.length === 0) return say`No setting was shown to matter beyond the noise between seeds.`;
  const names = formatList(
    real.map(({ key }) => shortName(key)),
    real.length,
    9,
  );
  return say`Shown to matter: ${strong(names)}. The largest effect is ${formatGap(1 + max(real, ({ share }) => share)!, 1)}.`;
}
