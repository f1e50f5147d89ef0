import { max, mean, min, range, sort } from 'd3';
import { isLower } from '../problem/solution.ts';
import { shortName } from '../settings/describe.ts';
import { formatGap, formatList, formatNumber, plural } from '../text/format.ts';
import { say, type Sentence, strong } from '../text/sentence.ts';
import { ranking } from './confirmation.ts';
import {
  describeBudget,
  type Experiment,
  finalOf,
  hasOneDissimilarity,
  hasOneProblem,
} from './experiment.ts';
import { type Measure, MEASURES, valuesOf } from './measures.ts';
import { effectsOf } from './screening.ts';
import { type PairTest, testPairs } from './significance.ts';
import type { Trial } from './trial.ts';

/**
 * Experiments with more configurations are not tested: after correcting for so many pairs, hardly any
 * difference could be significant.
 */
const MOST_TESTED = 24;

/**
 * Relative differences of the objective below this are reported as hardly mattering: they move few objects,
 * if any.
 */
const SLIGHT = 0.0005;

export function formatP(p: number): string {
  return p < 0.0001 ? '< 0.0001' : formatNumber(p, 2);
}

/** Whether a measure means the same in all configurations. */
export function isFair(experiment: Experiment, measure: Measure): boolean {
  if (measure === 'objective') return hasOneProblem(experiment);
  return measure !== 'silhouette' || hasOneDissimilarity(experiment);
}

export function comparesModels(experiment: Experiment): boolean {
  return (
    !hasOneDissimilarity(experiment) ||
    new Set(experiment.configurations.map(({ settings }) => settings.model)).size > 1
  );
}

/** The measure that an experiment is compared by until the user picks another. */
export function usualMeasure(experiment: Experiment, hasClasses: boolean): Measure {
  return hasOneProblem(experiment)
    ? 'objective'
    : comparesModels(experiment) && hasClasses
      ? 'crand'
      : 'silhouette';
}

/** The tests of an experiment, if it has ended and can have any. Testing while it runs would invite stopping at a lucky moment. */
export function testsOf(experiment: Experiment, measure: Measure): PairTest[] {
  const { status, kind, trials } = experiment;
  return status !== 'running' &&
    kind !== 'race' &&
    kind !== 'screening' &&
    isFair(experiment, measure) &&
    trials.length <= MOST_TESTED
    ? testPairs(trials, measure)
    : [];
}

/** What an experiment shows, in plain words. */
export function conclusionOf(experiment: Experiment, measure: Measure, tests: PairTest[]): Sentence {
  const { configurations, trials, kind } = experiment;
  if (experiment.status === 'running') return say`The verdict comes when all runs have finished.`;
  if (kind === 'race') return raceConclusion(experiment);
  if (kind === 'screening') return screeningConclusion(experiment);
  if (!isFair(experiment, measure)) {
    const advice = isFair(experiment, 'silhouette')
      ? 'the silhouette or CRand'
      : 'the pictures, or at CRand if classes are known';
    return measure === 'objective'
      ? say`With another k, model or dissimilarity the objective measures something else, so no value is better for being lower. Look at ${advice}.`
      : say`Silhouettes in different dissimilarities cannot be compared. Look at ${advice}.`;
  }

  const { name, format, sign } = MEASURES[measure];
  const means = trials.map((own) => mean(valuesOf(own, measure)));
  const order = ranking(experiment, measure);
  const leader = order.at(0);
  if (leader === undefined) return say`No run has finished that has this measure.`;
  const budget = describeBudget(experiment);
  if (new Set(valuesOf(trials.flat(), measure).map((value) => value.toPrecision(10))).size === 1)
    return say`${strong(kind === 'confirmation' ? 'Not confirmed:' : 'No difference.')} ${kind === 'confirmation' ? `on ${plural(experiment.runs, 'fresh seed')}, every` : 'Every'} run gave ${format(means[leader]!)}, ${budget}.${measure === 'objective' ? effortConclusion(experiment) : ''}`;
  if (kind === 'confirmation')
    return say`${checkVerdict(configurations[1].name, trials.toReversed(), measure, experiment)}`;

  const [first, last] = [means[leader]!, means[order.at(-1)!]!];
  const span = measure === 'objective' ? formatGap(last, first) : format(Math.abs(last - first));
  const isSlight = measure === 'objective' && last - first < SLIGHT * first;
  const size = isSlight
    ? say`${strong('This hardly matters here:')} the means span ${span}, ${budget}.`
    : say`The means span ${strong(span)}, ${budget}.`;
  const nameOf = (each: number) => configurations[each].name;
  const lead = say`${size} ${nameOf(leader)} has the ${sign < 0 ? 'lowest' : 'highest'} (${name}: ${format(first)})`;
  if (tests.length === 0) return say`${lead}. Among so many that may be luck.`;
  const winnerOf = (test: PairTest) => (sign < 0 ? test.lower : test.higher);
  const loserOf = (test: PairTest) => (sign < 0 ? test.higher : test.lower);
  const significant = tests.filter((test) => test.isSignificant);
  if (significant.length === 0)
    return say`${lead}, but there is ${strong('no difference')} that chance could not explain.`;

  const beaten = significant.filter((test) => winnerOf(test) === leader).map(loserOf);
  const ahead = significant.filter((test) => loserOf(test) === leader).map(winnerOf);
  const level = range(means.length).filter(
    (each) => each !== leader && means[each] !== undefined && ![...beaten, ...ahead].includes(each),
  );
  const list = (some: number[]) => formatList(some.map(nameOf), some.length, 4);
  const better = sign === 0 ? 'higher' : 'better';
  return [
    ...say`${lead}. `,
    ...(beaten.length > 0
      ? say`${experiment.budget.unit === 'own' ? 'It' : 'At this budget it'} is significantly ${better} than ${level.length + ahead.length === 0 && beaten.length > 2 ? 'all the others' : list(beaten)}. `
      : []),
    ...(ahead.length > 0 ? say`Yet seed by seed, ${list(ahead)} did significantly ${better}. ` : []),
    ...(level.length > 0 ? say`No difference from ${list(level)} was shown. ` : []),
    ...(experiment.budget.unit === 'iterations' ? say`That may not hold for a full run.` : []),
  ];
}

/** When all runs reach the same objective, compares how many iterations they took to reach it. */
function effortConclusion({ configurations, trials }: Experiment): string {
  const efforts = trials.map((own) => own.map((trial) => ({ ...trial, objective: trial.curve.at(-1)![0] })));
  const meanOf = (each: number) => mean(valuesOf(efforts[each], 'objective'))!;
  if (trials.length < 2 || trials.some((own) => own.length === 0)) return '';
  const order = sort(range(trials.length), meanOf);
  const [quickest, slowest] = [order[0], order.at(-1)!];
  if (meanOf(slowest) === 1) return ' All got there in their first iteration: try a larger k.';
  const isReal =
    trials.length <= MOST_TESTED &&
    testPairs(efforts, 'objective').some(
      (test) => test.isSignificant && test.lower === quickest && test.higher === slowest,
    );
  const effortOf = (each: number) =>
    `${formatNumber(meanOf(each), 2)} iterations (${formatNumber(1000 * mean(trials[each], ({ curve }) => curve.at(-1)![1])!, 2)} ms)`;
  return ` To get there, ${configurations[quickest].name} took ${effortOf(quickest)} on average and ${configurations[slowest].name} ${effortOf(slowest)}, which ${isReal ? 'is more than chance' : 'may be chance'}.`;
}

/** Whether the first of two configurations is significantly better. One test, since the pair was chosen beforehand. */
export function isConfirmed(pair: Trial[][], measure: Measure): boolean {
  const test = testPairs(pair, measure).at(0);
  return (
    test !== undefined && test.isSignificant && (MEASURES[measure].sign < 0 ? test.lower : test.higher) === 0
  );
}

/** The challenger comes first in `pair`, and the user's settings second. */
function checkVerdict(name: string, pair: Trial[][], measure: Measure, conditions: Experiment): Sentence {
  const test = testPairs(pair, measure).at(0);
  if (!test || conditions.status !== 'done') return say`The check was not finished, so it confirms nothing.`;
  const [own, yours] = pair.map((trials) => mean(valuesOf(trials, measure))!);
  const size =
    measure === 'objective' ? formatGap(own, yours) : MEASURES[measure].format(Math.abs(own - yours));
  const outcome = isConfirmed(pair, measure)
    ? say`${strong('Confirmed:')} ${name} is ${MEASURES[measure].sign === 0 ? 'higher' : 'better'} than your settings`
    : say`${strong('Not confirmed:')} ${name} is ${test.isSignificant ? 'worse than' : 'no better than'} your settings`;
  const lowest = min(valuesOf(pair.flat(), 'objective'))!;
  const [ownHits, yourHits] = pair.map(
    (trials) => trials.filter(({ objective }) => !isLower(lowest, objective)).length,
  );
  const [ownTime, yourTime] = pair.map((trials) => formatNumber(mean(valuesOf(trials, 'seconds'))!, 2));
  const hits =
    measure === 'objective'
      ? ` ${ownHits} of its runs reach the best value, against ${yourHits} of yours, in ${ownTime} s against ${yourTime} s.`
      : '';
  return say`${outcome}. Its mean ${MEASURES[measure].name} is ${size} ${own < yours ? 'lower' : 'higher'} on ${plural(pair[0].length, 'fresh seed')}, ${describeBudget(conditions)} (p ${test.p < 0.0001 ? '' : '= '}${formatP(test.p)}).${hits}`;
}

function raceConclusion(experiment: Experiment): Sentence {
  const { configurations, final, status } = experiment;
  if (!final || status !== 'done') return say`The race was not finished, so it has no winner.`;
  if (final.winner === 0)
    return say`${strong('Keep your settings.')} None of the other ${configurations.length - 1} configurations had a lower mean ${describeBudget(experiment)}.`;
  return say`${configurations[final.winner].name} won the race ${describeBudget(experiment)}. ${checkVerdict('it', final.trials, 'objective', finalOf(experiment))}`;
}

function screeningConclusion(experiment: Experiment): Sentence {
  const effects = effectsOf(experiment);
  const real = effects.filter(({ isSignificant }) => isSignificant);
  const most = max(real.length > 0 ? real : effects, ({ share }) => share) ?? 0;
  const size = `${formatGap(1 + most, 1)}, ${describeBudget(experiment)}`;
  if (real.length === 0)
    return say`${strong('No setting matters here')} beyond the noise between seeds. The largest difference of means is ${size}.`;
  const names = formatList(
    real.map(({ key }) => shortName(key)),
    real.length,
    9,
  );
  return say`${strong(most < SLIGHT ? 'No setting matters much here:' : 'Some settings matter:')} the largest effect is ${size}. More than chance are those of ${strong(names)}.`;
}
