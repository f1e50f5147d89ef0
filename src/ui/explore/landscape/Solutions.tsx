import { bisectLeft, greatest, interpolateViridis, line, min, quantile, sort } from 'd3';
import { useMemo } from 'react';
import { isLower } from '../../../problem/solution.ts';
import type { Frame } from '../../../replay/frame.ts';
import type { Spot } from '../../../replay/landscape.ts';
import { diamond, dot, Marks } from '../../charts/Legend.tsx';
import type { Survey } from './use-landscape.ts';

export type Found = Survey['optima'][number] & { count: number; isElite: boolean };

const isSame = (a: number, b: number) => !isLower(a, b) && !isLower(b, a);

/** The optima that have been found by this step, the worst first so that the best lie on top. */
export function foundBy({ trace, step, pool }: Frame, { optima }: Survey): Found[] {
  const settled =
    trace.kind === 'by-hand' ? [] : trace.beats.slice(0, step + 1).filter(({ type }) => type === 'settled');
  return sort(optima, ({ objective }) => -objective).flatMap((optimum) => {
    const before = bisectLeft(optimum.rounds, trace.index);
    const now =
      optimum.rounds[before] === trace.index
        ? settled.filter(({ objective }) => isSame(objective, optimum.objective)).length
        : 0;
    return before + now > 0
      ? {
          ...optimum,
          count: before + now,
          isElite: pool.some(({ objective }) => isSame(objective, optimum.objective)),
        }
      : [];
  });
}

/** Colours run from the best objective to that of all but the worst tenth. */
export function shadingOf({ optima }: Survey) {
  const values = optima.map(({ objective }) => objective);
  const [best, worst] = [min(values)!, quantile(values, 0.9)!];
  const colourOf = (share: number) => interpolateViridis(0.12 + 0.83 * share);
  return {
    best,
    worst,
    colourOf,
    of: (objective: number) => colourOf(Math.min(1, (objective - best) / (worst - best)) || 0),
  };
}

interface Props {
  found: Found[];
  landscape: Survey;
  step: number;
  at: (spot: Spot) => [number, number];
  /** The radius of an optimum that was found once. */
  radius: number;
}

/** The optima, the pool's rings and this round's trail so far, wherever `at` puts them. */
export function Solutions({ found, landscape, step, at, radius }: Props) {
  const colours = useMemo(() => shadingOf(landscape), [landscape]);
  const strokes = (landscape.trail?.strokes ?? []).map(({ isPath, spots }) => ({
    isPath,
    spots: spots.filter((spot) => spot.step <= step),
  }));
  const walker = greatest(
    strokes.flatMap(({ spots }) => spots).toReversed(),
    (spot: Spot & { step: number }) => spot.step,
  );
  return (
    <>
      {found.map((optimum) => {
        const [[cx, cy], r] = [at(optimum), radius * Math.min(3, Math.cbrt(optimum.count))];
        return (
          <g key={`${optimum.rounds[0]} ${optimum.objective}`}>
            <circle
              {...{ cx, cy, r }}
              fill={colours.of(optimum.objective)}
              stroke="var(--faint)"
              strokeWidth={0.5}
            />
            {optimum.isElite && (
              <circle
                {...{ cx, cy }}
                r={r + 0.4 * radius + 1}
                fill="none"
                stroke="var(--accent)"
                strokeWidth={radius / 3}
              />
            )}
          </g>
        );
      })}
      {strokes.map(({ isPath, spots }, place) => {
        const points = spots.map(at);
        return (
          <g key={place}>
            <path
              d={line()(points) ?? ''}
              fill="none"
              stroke={isPath ? 'var(--hot)' : 'var(--ink)'}
              strokeWidth={isPath ? radius / 2.5 : radius / 4}
              strokeDasharray={isPath ? undefined : '4 3'}
              strokeLinejoin="round"
            />
            <Marks
              mark={
                isPath
                  ? { d: dot(radius / 2.4), fill: 'var(--hot)' }
                  : { d: dot(radius / 2), stroke: 'var(--ink)', fill: 'var(--page)' }
              }
              points={isPath ? points : points.slice(0, 1)}
            />
          </g>
        );
      })}
      {walker && (
        <Marks
          mark={{ d: diamond(0.8 * radius), fill: 'var(--hot)', stroke: 'var(--page)' }}
          points={[at(walker)]}
        />
      )}
    </>
  );
}
