import { mean, range, sort } from 'd3';
import { useMemo, useState } from 'react';
import { challengerOf, confirmation, isInUse } from '../../experiments/confirmation.ts';
import { type Experiment, hasOneProblem } from '../../experiments/experiment.ts';
import { type Measure, MEASURES, valuesOf } from '../../experiments/measures.ts';
import {
  comparesModels,
  isConfirmed,
  isFair,
  testsOf,
  usualMeasure,
  conclusionOf,
} from '../../experiments/conclusion.ts';
import { RIVALS } from '../../methods/methods.ts';
import { describeValue } from '../../settings/describe.ts';
import { areSame } from '../../settings/field.ts';
import type { Settings } from '../../settings/search.ts';
import type { Loaded } from '../../state/loader.ts';
import { adopt } from '../../state/previewing.ts';
import { formatCount } from '../../text/format.ts';
import { app, useExperiments, useSettings } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { Legend } from '../charts/Legend.tsx';
import { Plot } from '../charts/Plot.tsx';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/Select.tsx';
import { SentenceText } from '../controls/SentenceText.tsx';
import { ConvergencePanel } from './charts/ConvergencePanel.tsx';
import { DISTRIBUTION_LEGEND, Distributions } from './charts/Distributions.tsx';
import { GreedPanel } from './charts/GreedPanel.tsx';
import { PicturesPanel } from './charts/PicturesPanel.tsx';
import { SweepMap } from './charts/SweepMap.tsx';
import { TargetPanel } from './charts/TargetPanel.tsx';
import { EffectsPanel } from './EffectsPanel.tsx';
import { SummaryTable } from './SummaryTable.tsx';
import { TestTable } from './TestTable.tsx';
import { tryExperiment } from './try-experiment.ts';

const HELP =
  'Each dot is a run: click it to open that very run. Pool diversity is the mean share ' +
  'of objects that two members of the final pool place differently.';

export function Results({ loaded, experiment }: { loaded: Loaded; experiment: Experiment }) {
  const { title, kind, swept, trials, configurations, preparation } = experiment;
  const [measure, setMeasure] = useState(usualMeasure(experiment, loaded.data.rows.classes.length > 0));
  const all = trials.flat();
  const measures = (Object.keys(MEASURES) as Measure[]).filter(
    (each) => each === measure || valuesOf(all, each).length > 0,
  );
  const tests = useMemo(() => testsOf(experiment, measure), [experiment, measure]);
  const isOfAlpha = swept.length === 1 && swept[0].key === 'alpha';
  const current = useSettings();
  const isHidden = useExperiments(({ isConclusionHidden }) => isConclusionHidden);
  const shown = useMemo(
    () => (kind === 'race' ? inOrderOfMerit(experiment) : experiment),
    [kind, experiment],
  );
  const hasCurves =
    (kind === 'comparison' || kind === 'confirmation') && all.length > 0 && hasOneProblem(experiment);
  const hasRivals = configurations.some(({ rival }) => rival && !RIVALS[rival].isPeer);

  return (
    <div className="panels">
      <section className="figure full fitted" aria-label="Verdict">
        <p className="verdict" role="status">
          {isHidden ? (
            'The verdict follows your answer.'
          ) : (
            <>
              <SentenceText sentence={conclusionOf(experiment, measure, tests)} />{' '}
              {experiment.status !== 'running' && isFair(experiment, measure) && (
                <NextStep {...{ experiment, measure, current }} />
              )}
            </>
          )}
        </p>
        <p className="muted">
          {conditionsOf(experiment)}
          {experiment.sampled &&
            ` All figures are for a sample of ${formatCount(experiment.sampled)} objects.`}
          {hasRivals &&
            ' The objective is the one GRASP minimises, so it favours GRASP: judge the rivals by silhouette and CRand too.'}
          {experiment.reading !== loaded.reading && <strong> Made on an earlier reading of the data.</strong>}
          {!areSame(loaded.preparation, preparation) && ' The data was prepared differently then.'}
        </p>
      </section>
      {comparesModels(experiment) && <PicturesPanel loaded={loaded} experiment={experiment} />}
      {kind === 'screening' ? (
        <EffectsPanel experiment={experiment} />
      ) : (
        <Figure
          title={title}
          className={`outcome ${isOfAlpha ? 'half' : 'full'} ${kind === 'sweep' || configurations.length > 5 ? 'tall' : ''}`}
          help={
            swept.length === 2 ? 'Each cell is the mean of its runs. Click one to open its median run.' : HELP
          }
          controls={
            <Select
              label="Measure"
              choices={
                Object.fromEntries(measures.map((each) => [each, MEASURES[each].name])) as Record<
                  Measure,
                  string
                >
              }
              value={measure}
              onChange={setMeasure}
            />
          }
        >
          <Plot>
            {(size) =>
              swept.length === 2 ? (
                <SweepMap {...{ experiment, measure, size }} />
              ) : (
                <Distributions {...{ measure, size }} experiment={shown} />
              )
            }
          </Plot>
          {swept.length < 2 && <Legend items={DISTRIBUTION_LEGEND} />}
        </Figure>
      )}
      {isOfAlpha && <GreedPanel experiment={experiment} />}
      {hasCurves && <ConvergencePanel experiment={experiment} />}
      {hasCurves && <TargetPanel experiment={experiment} />}
      <SummaryTable experiment={shown} measure={measure} />
      {tests.length > 0 && !isHidden && <TestTable experiment={experiment} measure={measure} tests={tests} />}
    </div>
  );
}

/** Only what has been confirmed is offered for adoption. All else is offered for checking. */
function NextStep({
  experiment,
  measure,
  current,
}: {
  experiment: Experiment;
  measure: Measure;
  current: Settings;
}) {
  const { kind, final, trials, configurations, preparation, status } = experiment;
  const [checked, pair] = final?.isUnderOwnRules
    ? [configurations[final.winner], final.trials]
    : [configurations[1], kind === 'confirmation' ? trials.toReversed() : []];
  if (
    status === 'done' &&
    isConfirmed(pair, final ? 'objective' : measure) &&
    !checked.rival &&
    !isInUse(checked, current)
  )
    return (
      <Button look="primary" onClick={() => void adopt(app, checked.settings, preparation)}>
        Adopt the winner
      </Button>
    );
  // Checking again until it passes would confirm anything.
  const challenger = kind !== 'confirmation' && challengerOf(experiment, measure, current);
  return (
    challenger && (
      <Button
        title={`${challenger.name} against your settings`}
        onClick={() => tryExperiment(() => confirmation(challenger, current, experiment))}
      >
        Confirm on fresh seeds
      </Button>
    )
  );
}

/** A race's field from first to last. Those that lasted longer come first, since their means are of more seeds. */
function inOrderOfMerit(experiment: Experiment): Experiment {
  const { configurations, trials, final } = experiment;
  const place = (each: number) => mean(valuesOf(trials[each], 'objective'));
  const order = sort(
    range(trials.length),
    (each) => each !== final?.winner,
    (each) => -trials[each].length,
    place,
  );
  return {
    ...experiment,
    configurations: order.map((each) => ({
      ...configurations[each],
      name: (each === final?.winner ? '★ ' : '') + configurations[each].name,
    })),
    trials: order.map((each) => trials[each]),
    final: final && { ...final, winner: 0 },
  };
}

function conditionsOf(experiment: Experiment): string {
  const { runs, firstSeed, kind, configurations } = experiment;
  const { k, model, metric, paths } = configurations[0].settings;
  const problem = hasOneProblem(experiment)
    ? `k = ${k}, ${describeValue('metric', metric)}${paths ? ' along paths' : ''}${model === 'k-groups' ? ', any sizes' : ''}; `
    : '';
  return `${problem}${kind === 'race' ? 'the same' : runs} seeds from ${firstSeed}.`;
}
