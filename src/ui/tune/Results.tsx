import { mean, range, sort } from 'd3';
import { useMemo, useState } from 'react';
import { type Experiment, hasOneProblem } from '../../experiments/experiment.ts';
import {
  comparesModels,
  type Measure,
  MEASURES,
  usualMeasure,
  valuesOf,
} from '../../experiments/measures.ts';
import { testsOf } from '../../experiments/significance.ts';
import { standingsOf } from '../../experiments/standings.ts';
import type { Loaded } from '../../state/loader.ts';
import { useExperiments } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { Legend } from '../charts/Legend.tsx';
import { Plot } from '../charts/Plot.tsx';
import { Select } from '../controls/Select.tsx';
import { AdvicePanel } from './AdvicePanel.tsx';
import { ConvergencePanel } from './charts/ConvergencePanel.tsx';
import { DISTRIBUTION_LEGEND, Distributions } from './charts/Distributions.tsx';
import { GreedPanel } from './charts/GreedPanel.tsx';
import { PicturesPanel } from './charts/PicturesPanel.tsx';
import { SweepMap, sweepMapLegend } from './charts/SweepMap.tsx';
import { TargetPanel } from './charts/TargetPanel.tsx';
import { EffectsPanel } from './EffectsPanel.tsx';
import { SummaryTable } from './SummaryTable.tsx';
import { TestTable } from './TestTable.tsx';

const HELP =
  'Each dot is a run: click it to watch that very run. Pool diversity is the mean share ' +
  'of objects that two members of the final pool place differently.';

export function Results({ loaded, experiment }: { loaded: Loaded; experiment: Experiment }) {
  const { title, kind, swept, trials, configurations } = experiment;
  const [measure, setMeasure] = useState(usualMeasure(experiment, loaded.data.rows.classes.length > 0));
  const all = trials.flat();
  const measures = (Object.keys(MEASURES) as Measure[]).filter(
    (each) => each === measure || valuesOf(all, each).length > 0,
  );
  const tests = useMemo(() => testsOf(experiment, measure), [experiment, measure]);
  const isOfAlpha = swept.length === 1 && swept[0].key === 'alpha';
  const isHidden = useExperiments(({ isConclusionHidden }) => isConclusionHidden);
  const standings = useMemo(
    () => (isHidden ? undefined : standingsOf(experiment, measure)),
    [experiment, measure, isHidden],
  );
  const shown = useMemo(
    () => (kind === 'race' ? inOrderOfMerit(experiment) : experiment),
    [kind, experiment],
  );
  const hasCurves =
    (kind === 'comparison' || kind === 'confirmation') && all.length > 0 && hasOneProblem(experiment);

  return (
    <div className="panels">
      <AdvicePanel {...{ loaded, experiment, measure, isHidden }} />
      {comparesModels(experiment) && <PicturesPanel loaded={loaded} experiment={experiment} />}
      {kind === 'screening' ? (
        <EffectsPanel experiment={experiment} />
      ) : (
        <Figure
          title={title}
          className={`outcome ${isOfAlpha ? 'half' : 'full'} ${kind === 'sweep' || configurations.length > 5 ? 'tall' : ''}`}
          help={
            swept.length === 2
              ? 'Each cell is the mean of its runs. It is coloured as worse only where that is more than chance, allowing for the number of cells. Click one to watch its median run.'
              : HELP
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
                <SweepMap {...{ experiment, measure, standings, size }} />
              ) : (
                <Distributions {...{ measure, size }} experiment={shown} />
              )
            }
          </Plot>
          <Legend items={swept.length < 2 ? DISTRIBUTION_LEGEND : sweepMapLegend(experiment, measure)} />
        </Figure>
      )}
      {isOfAlpha && <GreedPanel experiment={experiment} />}
      {hasCurves && <ConvergencePanel experiment={experiment} />}
      {hasCurves && <TargetPanel experiment={experiment} />}
      <SummaryTable experiment={shown} {...{ measure, standings }} />
      {tests.length > 0 && !isHidden && <TestTable experiment={experiment} measure={measure} tests={tests} />}
    </div>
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
