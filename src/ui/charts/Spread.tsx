import type { ComponentProps } from 'react';
import { Box } from './Box.tsx';
import { dot, Marks } from './Legend.tsx';

const MOST_POINTS = 30;
/** Quartiles of fewer values than this would claim more than is known. */
const FEWEST_FOR_A_BOX = 5;

export const SPREAD_HELP = `Boxes show the median and quartiles, whiskers the 5th and 95th percentiles. A group of up to ${MOST_POINTS} also shows its points, and one of under ${FEWEST_FOR_A_BOX} only those and the median.`;

/** The values of a group, if they are few enough to draw. */
export function pointsOf(values: Float64Array): number[] {
  return values.length <= MOST_POINTS ? [...values].filter(Number.isFinite) : [];
}

/** A group's values along a level axis: its box, with the points of a small one. */
export function Spread({
  points,
  ...box
}: Omit<ComponentProps<typeof Box>, 'isUpright'> & { points: number[] }) {
  const { at, middle, thickness, colour } = box;
  // Neighbours take different lanes, so that equal values do not hide each other.
  const lanes = Math.min(5, points.length);
  const laneOf = (rank: number) => (lanes < 2 ? 0 : (rank % lanes) / (lanes - 1) - 0.5);
  return (
    <>
      {points.length > 0 && points.length < FEWEST_FOR_A_BOX ? (
        <path d={`M${at[2]},${middle - thickness / 2}v${thickness}`} stroke={colour} strokeWidth={1.5} />
      ) : (
        <Box {...box} />
      )}
      {points.length > 0 && (
        <Marks
          mark={{ d: dot(points.length > 12 ? 1.8 : 2.5), fill: colour }}
          points={points
            .toSorted((a, b) => a - b)
            .map((x, rank) => [x, middle + 0.7 * thickness * laneOf(rank)])}
        />
      )}
    </>
  );
}
