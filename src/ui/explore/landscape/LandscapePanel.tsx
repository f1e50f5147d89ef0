import { max, min, quantile, scaleLinear } from 'd3';
import { computeMatrix } from '../../../problem/dissimilarity.ts';
import type { Frame } from '../../../replay/frame.ts';
import { formatFixed } from '../../../text/format.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../../charts/Axis.tsx';
import { Plot, Svg } from '../../charts/Plot.tsx';
import type { Size } from '../../charts/use-size.ts';
import { foundBy, Solutions } from './Solutions.tsx';
import type { Survey } from './use-landscape.ts';

/** Objective against distance from the best. Where the two rise together, what lies between good solutions is good too. */
export default function LandscapePanel({ frame, landscape }: { frame: Frame; landscape: Survey }) {
  const { optima } = landscape;
  const found = foundBy(frame, landscape);
  const values = Float64Array.from([
    ...found.map(({ distance }) => distance),
    ...found.map(({ objective }) => objective),
  ]);
  const r =
    found.length < 5
      ? undefined
      : 1 - computeMatrix({ n: 2, width: found.length, values }, 'pearson').at(0, 1);
  const best = min(optima, ({ objective }) => objective)!;
  const gapOf = (objective: number) => (100 * (objective - best)) / (best || 1);
  const draw = (size: Size) => {
    const y = scaleLinear(
      [0, 1.3 * quantile(optima, 0.95, ({ objective }) => gapOf(objective))! || 1],
      [size.height - 37, 6],
    ).clamp(true);
    const ticks = ticksOf(y, 35);
    const area = inset(size, { left: roomFor(ticks), right: 6, top: 0, bottom: 31 });
    const x = scaleLinear(
      [0, 1.1 * max(optima, ({ distance }) => distance)! || 1],
      [area.left + 8, area.right],
    ).clamp(true);
    return (
      <Svg size={size} label="The objective of each local optimum, by its distance from the best">
        <LeftAxis area={area} ticks={ticks} name="% above the best" hasGrid />
        <BottomAxis
          area={area}
          ticks={ticksOf(x, 50, true)}
          name="objects placed differently from the best"
        />
        <Solutions
          {...{ found, landscape }}
          step={frame.step}
          radius={3}
          at={({ distance, objective }) => [x(distance), y(gapOf(objective))]}
        />
      </Svg>
    );
  };
  return (
    <section className="why" aria-label="Why this step">
      <h2>
        {r === undefined
          ? 'Do good solutions resemble each other?'
          : `${r > 0.4 ? 'Good solutions are alike' : 'Good solutions differ widely'} (r = ${formatFixed(r, 2)})`}
      </h2>
      <Plot>{draw}</Plot>
    </section>
  );
}
