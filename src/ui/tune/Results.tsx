import { useMemo, useState } from 'react';
import { hasOneDissimilarity, hasOneProblem, type Experiment } from '../../experiments/experiment.ts';
import { MEASURES, valuesOf, type Measure } from '../../experiments/measures.ts';
import { testsOf, verdictOf } from '../../experiments/verdict.ts';
import { describeValue } from '../../settings/describe.ts';
import { areSame } from '../../settings/field.ts';
import type { Loaded } from '../../state/loader.ts';
import { formatCount, plural } from '../../text/format.ts';
import { app } from '../app.ts';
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
import { SummaryTable } from './SummaryTable.tsx';
import { TestTable } from './TestTable.tsx';

const HELP =
  'Each dot is a run: click it to open that very run. Pool diversity is the mean share ' +
  'of objects that two members of the final pool place differently.';

export function Results({ loaded, experiment }: { loaded: Loaded; experiment: Experiment }) {
  const { title, kind, swept, trials, configurations, final, preparation } = experiment;
  const areModelsCompared =
    !hasOneDissimilarity(experiment) ||
    new Set(configurations.map(({ settings }) => settings.model)).size > 1;
  const isJudgedByClasses = areModelsCompared && loaded.data.classes.length > 0;
  const [measure, setMeasure] = useState<Measure>(
    hasOneProblem(experiment) ? 'objective' : isJudgedByClasses ? 'crand' : 'silhouette',
  );
  const all = trials.flat();
  const measures = (Object.keys(MEASURES) as Measure[]).filter(
    (each) => each === measure || valuesOf(all, each).length > 0,
  );
  const tests = useMemo(() => testsOf(experiment, measure), [experiment, measure]);
  const isOfAlpha = swept.length === 1 && swept[0].key === 'alpha';
  const hasCurves = kind === 'comparison' && all.length > 0 && hasOneProblem(experiment);
  const hasRivals = configurations.some(({ rival }) => rival);

  return (
    <div className="panels">
      <section className="figure full fitted" aria-label="Verdict">
        <p className="verdict" role="status">
          <SentenceText sentence={verdictOf(experiment, measure, tests)} />{' '}
          {final && final.winner > 0 && experiment.status === 'done' && (
            <Button
              onClick={() =>
                void app.experiments.adopt(
                  { ...configurations[final.winner].settings, seed: app.desk.shown.settings.seed },
                  preparation,
                )
              }
            >
              Adopt the winner
            </Button>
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
      {areModelsCompared && <PicturesPanel loaded={loaded} experiment={experiment} />}
      <Figure
        title={title}
        className={`${isOfAlpha ? 'half' : 'full'} ${kind === 'sweep' || configurations.length > 5 ? 'tall' : ''}`}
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
              <Distributions {...{ experiment, measure, size }} />
            )
          }
        </Plot>
        {swept.length < 2 && <Legend items={DISTRIBUTION_LEGEND} />}
      </Figure>
      {isOfAlpha && <GreedPanel experiment={experiment} />}
      {hasCurves && <ConvergencePanel experiment={experiment} />}
      {hasCurves && <TargetPanel experiment={experiment} />}
      <SummaryTable experiment={experiment} measure={measure} />
      {tests.length > 0 && <TestTable experiment={experiment} measure={measure} tests={tests} />}
    </div>
  );
}

function conditionsOf(experiment: Experiment): string {
  const { budget, runs, firstSeed, kind, configurations } = experiment;
  const { k, model, metric, paths } = configurations[0].settings;
  const spent = {
    iterations: `${plural(budget.iterations, 'iteration')} a run, without post-optimisation`,
    seconds: `${budget.seconds} s a run, without post-optimisation`,
    own: 'each by its own stopping rules',
  };
  const problem = hasOneProblem(experiment)
    ? `k = ${k}, ${describeValue('metric', metric)}${paths ? ' along paths' : ''}${model === 'k-groups' ? ', any sizes' : ''}; `
    : '';
  return `${problem}${kind === 'race' ? 'the same' : runs} seeds from ${firstSeed}; ${spent[budget.unit]}.`;
}
