import { area as band, curveStepAfter, line, max, min, scaleLinear } from 'd3';
import { bandOf, type Clock, lengthOf } from '../../../experiments/curves.ts';
import type { Trial } from '../../../experiments/trial.ts';
import { formatObjective } from '../../../text/format.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../../charts/Axis.tsx';
import { gapScale } from '../../charts/gap-scale.ts';
import { type Mark, Marks } from '../../charts/Legend.tsx';
import { Svg } from '../../charts/Plot.tsx';
import type { Size } from '../../charts/use-size.ts';

export interface Series {
  name: string;
  trials: Trial[];
  mark: Mark;
  /** A ghost is dashed and faint. */
  isGhost?: boolean;
}

/** The best so far of some sets of runs: the median as a line, and the middle half as a band. */
export function Bands({ series, clock, size }: { series: Series[]; clock: Clock; size: Size }) {
  const all = series.flatMap(({ trials }) => trials);
  const end = max(all, (trial) => lengthOf(trial, clock))!;
  const curves = series.map(({ trials }) => bandOf(trials, clock, end));
  const values = [
    ...curves.flat().flatMap(({ low, high }) => [low, high]),
    ...all.map(({ objective }) => objective),
  ];
  const { y, ticks } = gapScale(values, min(values)!, [size.height - 38, 8]);
  const area = inset(size, { left: roomFor(ticks), right: 10, top: 0, bottom: 31 });
  const x = scaleLinear([0, end], [area.left, area.right]);
  const ends = curves.flatMap((curve, at) =>
    curve.length > 0 ? `${series[at].name} ${formatObjective(curve.at(-1)!.middle)}` : [],
  );
  const spread = band<(typeof curves)[0][0]>(
    ({ moment }) => x(moment),
    ({ low }) => y(low),
    ({ high }) => y(high),
  ).curve(curveStepAfter);
  return (
    <Svg size={size} label={`The median best objective over ${clock}. At the end: ${ends.join(', ')}`}>
      <LeftAxis area={area} ticks={ticks} name="objective above the best" hasGrid />
      <BottomAxis
        area={area}
        ticks={ticksOf(x, 70, clock === 'iterations')}
        name={
          clock === 'iterations' && all.some(({ rounds, iterations }) => rounds > iterations)
            ? 'iterations, then rounds of post-optimisation'
            : clock
        }
      />
      {curves.map((curve, at) => {
        const { mark, isGhost } = series[at];
        const middles = curve.map(({ moment, middle }): [number, number] => [x(moment), y(middle)]);
        return (
          <g key={at}>
            <path d={spread(curve) ?? ''} fill={mark.fill} fillOpacity={isGhost ? 0.08 : 0.16} />
            <path
              d={line().curve(curveStepAfter)(middles) ?? ''}
              fill="none"
              stroke={mark.fill}
              strokeWidth={isGhost ? 1.3 : 2}
              strokeDasharray={isGhost ? '5 3' : undefined}
            />
            {/* Curves that coincide are told apart by marks at different places. */}
            <Marks
              mark={mark}
              points={middles.filter(
                (_, step) => (middles.length - step + 3 * at) % 20 === 1 || middles.length < 20,
              )}
            />
          </g>
        );
      })}
    </Svg>
  );
}
