// What the data sets of an experiment say one by one.
import { range, sort } from 'd3';
import { formatList, plural } from '../text/format.ts';
import type { Experiment } from './experiment.ts';
import { isTie } from './findings.ts';
import { type Grade, gradeOf, type Interval } from './intervals.ts';
import { type Measure, MEASURES, valuesOf } from './measures.ts';
import { placesIn, pooled, restricted } from './pooling.ts';
import { type Standings, standingsOf } from './standings.ts';

/** The differences on each data set that has the measure. Their intervals hold together across all of them. */
export function byDataSet(experiment: Experiment, measure: Measure) {
  const places = placesIn(experiment);
  return places.flatMap((place) => {
    const standings = standingsOf(restricted(experiment, place), measure, places.length);
    return standings && experiment.dataSets ? { ...experiment.dataSets[place], place, standings } : [];
  });
}

/** Names a configuration that some data set judges otherwise than another does, or than all do together. */
export function describeAgreement(
  experiment: Experiment,
  measure: Measure,
  overall: Standings,
  challenger?: number,
): string {
  const sets = byDataSet(experiment, measure);
  const gradeIn = ({ differences }: Standings, each: number) =>
    gradeOf(differences[each], MEASURES[measure].margin);
  const where = (grade: Grade, each: number) => {
    const names = sets.flatMap(({ name, standings }) => (gradeIn(standings, each) === grade ? name : []));
    return names.length > 0 ? `${grade} on ${formatList(names)}` : '';
  };
  const isDisputed = (each: number) =>
    where('better', each)
      ? where('worse', each) !== '' || gradeIn(overall, each) !== 'better'
      : where('worse', each) !== '' && each === challenger;
  const disputed = sort(range(overall.differences.length), (each) => each !== challenger).find(isDisputed);
  // These shrink every mean difference, which would else pass for evidence.
  const easy = sets.flatMap(({ name, place }) => (isTie(restricted(experiment, place), measure) ? name : []));
  const opening = `These are means over ${plural(sets.length, 'data set')}${easy.length > 0 ? ` (all runs tied on ${formatList(easy)}: too easy at its k)` : ''}`;
  if (disputed === undefined) return `${opening}, and none of them clearly contradicts the advice.`;
  const grades = (['better', 'as good', 'worse'] as const).map((grade) => where(grade, disputed));
  const link = grades[0] && grades[2] ? ', which disagree:' : '. One by one,';
  return `${opening}${link} against ${overall.yours === undefined ? 'the best of each' : 'yours'}, ${experiment.configurations[disputed].name} is ${grades.filter(Boolean).join('; ')}.`;
}

/** How a confirmation's challenger does on the data sets that took no part in choosing it. */
export function onHeldOut(
  experiment: Experiment,
  measure: Measure,
): { names: string; difference: Interval } | undefined {
  const { dataSets = [] } = experiment;
  const places = range(dataSets.length).filter(
    (place) => dataSets[place].isHeldOut && valuesOf(restricted(experiment, place).trials[0], measure).length,
  );
  if (places.length === 0) return undefined;
  const standings = standingsOf(pooled(restricted(experiment, ...places)), measure);
  const names = formatList(places.map((place) => dataSets[place].name));
  return standings && { names, difference: standings.differences[1] };
}
