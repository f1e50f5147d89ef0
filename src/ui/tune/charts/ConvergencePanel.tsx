import { area as band, curveStepAfter, line, max, range, scaleLinear } from 'd3';
import { useState } from 'react';
import { bestAt, CLOCKS, lengthOf, type Clock } from '../../../experiments/curves.ts';
import type { Experiment } from '../../../experiments/experiment.ts';
import { formatObjective } from '../../../text/format.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../../charts/Axis.tsx';
import { percentilesOf } from '../../charts/Box.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { Legend, Marks } from '../../charts/Legend.tsx';
import { Plot, Svg } from '../../charts/Plot.tsx';
import type { Size } from '../../charts/use-size.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { seriesLegend, seriesMark } from './series.ts';
import { valueScale } from './value-scale.ts';

export function ConvergencePanel({ experiment }: { experiment: Experiment }) {
  const [clock, setClock] = useState<Clock>(experiment.budget.unit === 'seconds' ? 'seconds' : 'iterations');
  return (
    <Figure
      title="Convergence"
      className="half medium"
      help="The best objective so far: the line is the median of the runs, and the band holds their middle half. A run that has ended keeps its result."
      controls={<Segmented label="Convergence over" choices={CLOCKS} value={clock} onChange={setClock} />}
    >
      <Plot>{(size) => <Curves {...{ experiment, clock, size }} />}</Plot>
      <Legend items={seriesLegend(experiment)} />
    </Figure>
  );
}

const MOMENTS = 120;

function Curves({ experiment, clock, size }: { experiment: Experiment; clock: Clock; size: Size }) {
  const end = max(experiment.trials.flat(), (trial) => lengthOf(trial, clock))!;
  const curves = experiment.trials.map((trials) =>
    range(1, MOMENTS + 1).flatMap((step) => {
      const moment = (end * step) / MOMENTS;
      const values = trials.flatMap((trial) => bestAt(trial, clock, moment) ?? []);
      const [, low, middle, high] = percentilesOf(values);
      return values.length > 0 && values.length === trials.length ? { moment, low, middle, high } : [];
    }),
  );
  const values = [
    ...curves.flat().flatMap(({ low, high }) => [low, high]),
    ...experiment.trials.flat().map(({ objective }) => objective),
  ];
  const { at: y, ticks } = valueScale(experiment, 'objective', values, [size.height - 38, 8]);
  const area = inset(size, { left: roomFor(ticks), right: 10, top: 0, bottom: 31 });
  const x = scaleLinear([0, end], [area.left, area.right]);
  const ends = curves.flatMap((curve, at) =>
    curve.length > 0 ? `${experiment.configurations[at].name} ${formatObjective(curve.at(-1)!.middle)}` : [],
  );
  return (
    <Svg size={size} label={`The median best objective over ${clock}. At the end: ${ends.join(', ')}`}>
      <LeftAxis area={area} ticks={ticks} name="objective above the best" hasGrid />
      <BottomAxis area={area} ticks={ticksOf(x, 70, clock === 'iterations')} name={clock} />
      {curves.map((curve, at) => {
        const mark = seriesMark(at);
        const middles = curve.map(({ moment, middle }): [number, number] => [x(moment), y(middle)]);
        const spread = band<(typeof curve)[number]>(
          ({ moment }) => x(moment),
          ({ low }) => y(low),
          ({ high }) => y(high),
        );
        return (
          <g key={at}>
            <path d={spread.curve(curveStepAfter)(curve) ?? ''} fill={mark.fill} fillOpacity={0.13} />
            <path
              d={line().curve(curveStepAfter)(middles) ?? ''}
              fill="none"
              stroke={mark.fill}
              strokeWidth={1.6}
            />
            <Marks mark={mark} points={middles.filter((_, step) => (step + 3 * at) % 20 === 10)} />
          </g>
        );
      })}
    </Svg>
  );
}
