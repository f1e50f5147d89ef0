import { useState } from 'react';
import { type Clock, CLOCKS } from '../../../experiments/curves.ts';
import type { Experiment } from '../../../experiments/experiment.ts';
import { Figure } from '../../charts/Figure.tsx';
import { Legend } from '../../charts/Legend.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Bands } from './Bands.tsx';
import { seriesLegend, seriesMark } from './series.ts';

export function ConvergencePanel({ experiment }: { experiment: Experiment }) {
  const [clock, setClock] = useState<Clock>(experiment.budget.unit === 'seconds' ? 'seconds' : 'iterations');
  return (
    <Figure
      title="Convergence"
      className="half medium"
      help="The best objective so far: the line is the median of the runs, and the band holds their middle half. A run that has ended keeps its result."
      controls={<Segmented label="Convergence over" choices={CLOCKS} value={clock} onChange={setClock} />}
    >
      <Plot>
        {(size) => (
          <Bands
            {...{ clock, size }}
            series={experiment.configurations.map(({ name }, at) => ({
              name,
              trials: experiment.trials[at],
              mark: seriesMark(at),
            }))}
          />
        )}
      </Plot>
      <Legend items={seriesLegend(experiment)} />
    </Figure>
  );
}
