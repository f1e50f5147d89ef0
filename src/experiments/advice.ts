import { least, min, range } from 'd3';
import type { Settings } from '../settings/search.ts';
import { formatList } from '../text/format.ts';
import { plainText, say, type Sentence, strong } from '../text/sentence.ts';
import { describeAgreement, onHeldOut } from './agreement.ts';
import { finalAsConfirmation } from './confirmation.ts';
import { canBeJudged, describeBudget, type Experiment } from './experiment.ts';
import {
  describeEffects,
  describeEffort,
  describeMeans,
  describeTie,
  describeUnfairness,
  isTie,
} from './findings.ts';
import { gradeOf } from './intervals.ts';
import { isFair, type Measure, MEASURES, valuesOf } from './measures.ts';
import { pooled } from './pooling.ts';
import { describeRegion } from './region.ts';
import { type Standings, standingsOf } from './standings.ts';
import { describeInterval, describeTime } from './wording.ts';
import { isInUse, isOutdated, yoursIn } from './yours.ts';

export interface Advice {
  /** A winner among many is worth a `try`. Only a confirmation says `switch`. With `unsure`, more runs would help. */
  outcome: 'keep' | 'unsure' | 'try' | 'switch' | 'none';
  sentence: Sentence;
  /** The best configuration beside the user's. */
  challenger?: number;
  /** The figures behind it. Without them, the sentence states its own conditions. */
  grounds?: Sentence;
}

/** What to do, and why. `current` is the user's settings by now. */
export function adviceOf(whole: Experiment, measure: Measure, current?: Settings): Advice {
  const experiment = pooled(whole);
  const { status, kind, trials } = experiment;
  const none = (sentence: Sentence): Advice => ({ outcome: 'none', sentence });
  if (status === 'running') return none(say`The advice comes when all runs have finished.`);
  if (kind === 'race') return raceAdvice(whole, current);
  if (kind === 'confirmation' && status !== 'done')
    return none(say`The check was not finished, so it confirms nothing.`);
  if (!canBeJudged(experiment)) return none(say`Not all data sets were finished, so there is no advice.`);
  if (!isFair(experiment, measure)) return none(describeUnfairness(experiment, measure));
  if (valuesOf(trials.flat(), measure).length === 0)
    return none(say`No run has finished that has this measure.`);

  const yours = yoursIn(experiment);
  const isOld = current !== undefined && isOutdated(experiment, current);
  if (isTie(experiment, measure)) {
    const headline = yours === undefined || isOld ? 'No difference.' : 'Keep your settings.';
    return {
      outcome: 'keep',
      sentence: say`${strong(headline)} ${describeTie(experiment, measure)}`,
      grounds: joined(measure === 'objective' ? describeEffort(experiment) : ''),
    };
  }
  const means = describeMeans(experiment, measure);
  const isMeasuredInAll = trials.every((own) => own.length === valuesOf(own, measure).length);
  if (MEASURES[measure].sign === 0 || !isMeasuredInAll) return none(say`${means}.`);

  const standings = standingsOf(experiment, measure);
  if (!standings) {
    // A released command line prints this sentence, and must go on doing so.
    const headline = yours === undefined ? [] : say`${strong('Not enough runs to tell.')} `;
    return {
      outcome: 'unsure',
      sentence: say`${headline}${means}, but there is ${strong('no difference')} that chance could not explain.`,
    };
  }
  const advice =
    yours === undefined
      ? leaderAdvice(experiment, measure, standings)
      : changeAdvice(experiment, measure, standings, current);
  const agreement = whole.dataSets && describeAgreement(whole, measure, standings, advice.challenger);
  const grounds = joined(advice.grounds, overviewOf(experiment, measure, standings), agreement);
  return withHeldOut({ ...advice, grounds }, whole, measure, isOld);
}

/** A gain on the data sets that a winner was chosen on does not make up for a loss on the others. */
function withHeldOut(advice: Advice, experiment: Experiment, measure: Measure, isOld: boolean): Advice {
  const heldOut = onHeldOut(experiment, measure);
  if (!heldOut) return advice;
  const { names, difference } = heldOut;
  const finding = `On ${names}, which took no part in choosing it, it is ${describeInterval(difference, measure)}.`;
  if (advice.outcome !== 'switch' || gradeOf(difference, MEASURES[measure].margin) !== 'worse')
    return { ...advice, grounds: joined(advice.grounds, finding) };
  const headline = isOld ? 'Your earlier settings were not beaten:' : 'Keep your settings:';
  return {
    ...advice,
    outcome: 'keep',
    sentence: say`${strong(headline)} the gain of ${experiment.configurations[1].name} does not carry over to other data.`,
    grounds: joined(finding, advice.grounds),
  };
}

function joined(...parts: (Sentence | string | undefined)[]): Sentence {
  return parts.filter((part) => part?.length).flatMap((part, at) => say`${at > 0 ? ' ' : ''}${part!}`);
}

/** What there is to say of all the configurations, and not only of the challenger. */
function overviewOf(experiment: Experiment, measure: Measure, standings: Standings): Sentence | string {
  const { kind, configurations } = experiment;
  const { yours, behindBest, differences } = standings;
  const { margin, formatSize } = MEASURES[measure];
  if (kind === 'screening') return describeEffects(experiment);
  if (yours !== undefined && configurations.length === 2) return '';
  if (yours === undefined || kind === 'sweep') return describeRegion(experiment, behindBest, measure);
  const losers = differences.flatMap((difference, each) =>
    gradeOf(difference, margin) === 'worse'
      ? `${configurations[each].name} by ${formatSize(difference.estimate)}`
      : [],
  );
  return losers.length > 0 ? `Worse than yours: ${formatList(losers, losers.length, 4)}.` : '';
}

/** Where the user's settings took no part, nothing can be said about them. */
function leaderAdvice({ configurations }: Experiment, measure: Measure, { behindBest }: Standings): Advice {
  const { name, margin } = MEASURES[measure];
  const leader = least(range(behindBest.length), (each) => behindBest[each].estimate)!;
  const isSure = behindBest[leader].high <= margin;
  return {
    outcome: isSure ? 'try' : 'unsure',
    challenger: leader,
    sentence: isSure
      ? say`${strong(`Of these, take ${configurations[leader].name}.`)} It has the best ${name} on average.`
      : say`${strong('Not enough runs to name the best.')} So far ${configurations[leader].name} leads.`,
  };
}

function changeAdvice(
  experiment: Experiment,
  measure: Measure,
  { differences, yours }: Standings,
  current?: Settings,
): Advice {
  const { configurations, kind, budget } = experiment;
  const { margin, formatSize } = MEASURES[measure];
  const others = range(differences.length).filter((each) => each !== yours);
  const better = others.filter((each) => gradeOf(differences[each], margin) === 'better');
  const challenger = least(better.length > 0 ? better : others, (each) => differences[each].estimate)!;
  const { name } = configurations[challenger];
  const mostGain = -min(others, (each) => differences[each].low)!;
  const time =
    budget.unit === 'seconds' || measure === 'seconds' ? '' : describeTime(experiment, challenger, yours!);
  const difference = `${describeInterval(differences[challenger], measure)}${time && `, and takes ${time}`}.`;
  const isOld = current !== undefined && isOutdated(experiment, current);
  const against = `Against your ${isOld ? 'earlier ' : ''}settings`;

  if (better.length > 0) {
    const outcome = kind === 'confirmation' ? 'switch' : 'try';
    const headline = !isOld
      ? `${outcome === 'switch' ? 'Switch to' : 'Try'} ${name}.`
      : isInUse(configurations[challenger], current)
        ? `You now use ${name}.`
        : `Your earlier settings lost to ${name}.`;
    return {
      outcome,
      challenger,
      sentence: say`${strong(headline)} ${against} it is ${difference}`,
      grounds: budget.unit === 'own' ? undefined : say`That may not hold for a full run.`,
    };
  }
  const isSure = mostGain <= margin;
  const headline = isOld
    ? 'Your earlier settings were not beaten:'
    : `Keep your settings${isSure ? '' : ' for now'}:`;
  const reason = !isSure
    ? `there are not enough runs to tell, and a change could gain up to ${formatSize(mostGain)}`
    : mostGain < 0
      ? `they beat ${others.length > 1 ? 'all the others' : 'the other side'}`
      : `${others.length > 1 ? 'no change tried gains' : 'the change gains no'} more than ${formatSize(mostGain)}`;
  return {
    outcome: isSure ? 'keep' : 'unsure',
    challenger,
    sentence: say`${strong(headline)} ${reason}.`,
    grounds:
      others.length > 1
        ? say`The best alternative was ${name}. ${against} it is ${difference}`
        : say`${against}, ${name} is ${difference}`,
  };
}

function raceAdvice(experiment: Experiment, current?: Settings): Advice {
  const { configurations, final, status } = experiment;
  if (!final || status !== 'done')
    return { outcome: 'none', sentence: say`The race was not finished, so it has no winner.` };
  if (final.winner === 0) {
    const headline =
      current && isOutdated(experiment, current) ? 'Your earlier settings won.' : 'Keep your settings.';
    return {
      outcome: 'keep',
      sentence: say`${strong(headline)} None of the other ${configurations.length - 1} configurations had a lower mean ${describeBudget(experiment)}.`,
    };
  }
  const check = finalAsConfirmation(experiment);
  const advice = adviceOf(check, 'objective', current);
  const stage = `That was the final against the race’s winner, on ${check.runs} fresh seeds`;
  return {
    ...advice,
    challenger: final.winner,
    grounds: joined(advice.grounds, `${stage}${advice.grounds ? ` ${describeBudget(check)}` : ''}.`),
  };
}

/** The advice as plain text. */
export function adviceText({ sentence, grounds }: Advice): string {
  return plainText(joined(sentence, grounds));
}
