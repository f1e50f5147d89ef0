import type { Row } from '../data/write-csv.ts';
import { type Experiment, finalOf, specOfTrial } from '../experiments/experiment.ts';
import { type Measure, MEASURES } from '../experiments/measures.ts';
import { SETTING_KEYS, shortName } from '../settings/describe.ts';

/** A row for each run, with all the settings that repeat it. */
export function runRows(experiment: Experiment): Row[] {
  const { configurations, trials, final, dataSets } = experiment;
  const isSampled = [experiment, ...(dataSets ?? [])].some(({ sampled }) => sampled);
  const measures = Object.keys(MEASURES) as Measure[];
  const groups = [
    ...trials.map((own, configuration) => ({ own, configuration, stage: final ? 'race' : '' })),
    ...(final?.trials.map((own, place) => ({
      own,
      configuration: place === 0 ? final.winner : 0,
      stage: 'fresh seeds',
    })) ?? []),
  ];
  const names = measures.map((measure) => MEASURES[measure].name + (isSampled ? ' (sample)' : ''));
  return [
    [
      'configuration',
      'stage',
      'rival',
      ...names,
      'own criterion',
      'iterations made',
      ...SETTING_KEYS.map(shortName),
      ...(dataSets ? ['data set'] : []),
    ],
    ...groups.flatMap(({ own, configuration, stage }) =>
      own.map((trial) => {
        const { settings, rival = '' } = specOfTrial(
          stage === 'fresh seeds' ? finalOf(experiment) : experiment,
          configuration,
          trial,
        );
        const values = [...measures.map((measure) => trial[measure]), trial.criterion, trial.iterations].map(
          (value) => value ?? '',
        );
        return [
          configurations[configuration].name,
          stage,
          rival,
          ...values,
          ...SETTING_KEYS.map((key) => {
            const value = settings[key];
            return typeof value === 'number' ? value : String(value);
          }),
          ...(dataSets ? [dataSets[trial.dataSet!].name] : []),
        ];
      }),
    ),
  ];
}
