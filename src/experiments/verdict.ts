import { least, mean, range } from 'd3';
import { formatList, formatNumber, plural } from '../text/format.ts';
import { say, strong, type Sentence } from '../text/sentence.ts';
import { hasOneDissimilarity, hasOneProblem, type Experiment } from './experiment.ts';
import { MEASURES, valuesOf, type Measure } from './measures.ts';
import { testPairs, type PairTest } from './significance.ts';

/** With more, the correction for all their pairs would leave no test any power. */
const MOST_TESTED = 24;

export function formatP(p: number): string {
  return p < 0.0001 ? '< 0.0001' : formatNumber(p, 2);
}

/** Whether a measure means the same in all configurations. */
export function isFair(experiment: Experiment, measure: Measure): boolean {
  if (measure === 'objective') return hasOneProblem(experiment);
  return measure !== 'silhouette' || hasOneDissimilarity(experiment);
}

/** The tests of an experiment, if it has ended and can have any. Testing while it runs would invite stopping at a lucky moment. */
export function testsOf(experiment: Experiment, measure: Measure): PairTest[] {
  const { status, kind, trials } = experiment;
  return status !== 'running' &&
    kind !== 'race' &&
    isFair(experiment, measure) &&
    trials.length <= MOST_TESTED
    ? testPairs(trials, measure)
    : [];
}

/** What an experiment shows, in plain words. */
export function verdictOf(experiment: Experiment, measure: Measure, tests: PairTest[]): Sentence {
  const { configurations, trials, kind } = experiment;
  if (experiment.status === 'running') return say`The verdict comes when all runs have finished.`;
  if (kind === 'race') return raceVerdict(experiment);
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
  const leader = least(range(means.length), (each) => (sign < 0 ? 1 : -1) * (means[each] ?? NaN));
  if (leader === undefined) return say`No run has finished that has this measure.`;
  if (new Set(valuesOf(trials.flat(), measure).map((value) => value.toPrecision(10))).size === 1) {
    const hint =
      measure === 'objective'
        ? ' This problem is too easy to tell them apart: try a larger k or a smaller budget.'
        : '';
    return say`${strong('No difference.')} Every run gave ${format(means[leader]!)}.${hint}`;
  }

  const nameOf = (each: number) => configurations[each].name;
  const lead = say`${strong(nameOf(leader))} has the ${sign < 0 ? 'lowest' : 'highest'} mean (${name}: ${format(means[leader]!)})`;
  if (tests.length === 0)
    return say`${lead}. Among so many that may be luck: compare it with your settings on other seeds.`;
  const winnerOf = (test: PairTest) => (sign < 0 ? test.lower : test.higher);
  const loserOf = (test: PairTest) => (sign < 0 ? test.higher : test.lower);
  const significant = tests.filter((test) => test.isSignificant);
  if (significant.length === 0)
    return say`${strong('No difference')} that chance could not explain. ${lead}, but no pair differs significantly.`;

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
      ? say`It is significantly ${better} than ${level.length + ahead.length === 0 && beaten.length > 2 ? 'all the others' : list(beaten)}. `
      : []),
    ...(ahead.length > 0 ? say`Yet seed by seed, ${list(ahead)} did significantly ${better}. ` : []),
    ...(level.length > 0 ? say`No difference from ${list(level)} was shown.` : []),
  ];
}

function raceVerdict({ configurations, final, status }: Experiment): Sentence {
  if (!final || status !== 'done') return say`The race was not finished, so it has no winner.`;
  if (final.winner === 0)
    return say`${strong('Keep your settings.')} None of the other ${configurations.length - 1} configurations had a lower mean.`;
  const [{ lower, counts, p, isSignificant }] = testPairs(final.trials, 'objective');
  const [wins, , losses] = lower === 0 ? counts : counts.toReversed();
  const record = `On ${plural(final.trials[0].length, 'fresh seed')} it was lower in ${wins} and higher in ${losses} (p ${p < 0.0001 ? '' : '= '}${formatP(p)}).`;
  const { name } = configurations[final.winner];
  return isSignificant && lower === 0
    ? say`${strong(name)} won the race, and is ${strong('better than your settings')}. ${record}`
    : say`${strong(name)} won the race, but is ${strong('no better than your settings')}. ${record}`;
}
