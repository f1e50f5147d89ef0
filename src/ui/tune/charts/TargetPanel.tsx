import { bisectLeft, curveStepAfter, line, max, scaleLinear, sort } from 'd3';
import { useId, useState } from 'react';
import { type Clock, CLOCKS, lengthOf, timesToTarget, usualTarget } from '../../../experiments/curves.ts';
import type { Experiment } from '../../../experiments/experiment.ts';
import { formatInFull, formatObjective } from '../../../text/format.ts';
import { BottomAxis, inset, LeftAxis, ticksOf } from '../../charts/Axis.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { Legend } from '../../charts/Legend.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { NumberBox } from '../../controls/NumberBox.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { type RunPoint, RunPoints } from './RunPoints.tsx';
import { seriesLegend, seriesMark } from './series.ts';

export function TargetPanel({ experiment }: { experiment: Experiment }) {
  const { trials, budget } = experiment;
  const id = useId();
  const [clock, setClock] = useState<Clock>(budget.unit === 'seconds' ? 'seconds' : 'iterations');
  const [chosen, setChosen] = useState<number>();
  // The slider stops at the values that runs have passed through.
  const stops = sort(
    new Set(trials.flat().flatMap(({ curve }) => curve.map(([, , best]) => Number(best.toPrecision(13))))),
  );
  const target = chosen ?? usualTarget(trials.flat());
  const reached = trials.map((own) => timesToTarget(own, clock, target));
  const missedOf = (at: number) =>
    `: ${trials[at].length - reached[at].length} of ${trials[at].length} missed`;

  return (
    <Figure
      title="Time to target"
      className="half medium"
      help="How likely a run is to have reached the target by a given time: further left and higher is better. Runs that never reach it are counted, so a curve with misses ends below 1. Click a point to open its run."
      controls={<Segmented label="Time to target in" choices={CLOCKS} value={clock} onChange={setClock} />}
    >
      <div className="row target-control">
        <label htmlFor={id}>Target</label>
        <NumberBox
          id={id}
          value={formatInFull(target).replace('−', '-')}
          step="any"
          isInvalid={false}
          onCommit={(text) => setChosen(text === '' ? undefined : Number(text))}
        />
        <input
          type="range"
          aria-label="Target"
          aria-valuetext={formatObjective(target)}
          max={stops.length - 1}
          value={bisectLeft(stops, Number(target.toPrecision(13)))}
          onChange={(event) => setChosen(stops[event.target.valueAsNumber])}
        />
      </div>
      <Plot>
        {(size) => {
          const area = inset(size, { left: 46, right: 10, top: 6, bottom: 31 });
          const end =
            max(reached.flat(), ({ time }) => time) ?? max(trials.flat(), (trial) => lengthOf(trial, clock))!;
          const x = scaleLinear([0, end], [area.left, area.right]).nice();
          const y = scaleLinear([0, 1], [area.bottom, area.top]);
          const series = reached.map((own, configuration) =>
            own.map(({ trial, time, probability }): RunPoint => ({
              configuration,
              trial,
              at: [x(time), y(probability)],
            })),
          );
          return (
            <RunPoints
              {...{ experiment, size }}
              points={series.flat()}
              markOf={seriesMark}
              label={`The ${clock} that runs took to reach ${formatObjective(target)}`}
            >
              <LeftAxis area={area} ticks={ticksOf(y, 40)} name="probability" hasGrid />
              <BottomAxis
                area={area}
                ticks={ticksOf(x, 70, clock === 'iterations')}
                name={`${clock} to reach ${formatObjective(target)}`}
              />
              {series.map((points, at) => (
                <path
                  key={at}
                  d={line().curve(curveStepAfter)(points.map((point) => point.at)) ?? ''}
                  fill="none"
                  stroke={seriesMark(at).fill}
                />
              ))}
            </RunPoints>
          );
        }}
      </Plot>
      <Legend items={seriesLegend(experiment, missedOf)} />
    </Figure>
  );
}
