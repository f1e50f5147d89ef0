import { quantileSorted } from 'd3';

/** The 5th, 25th, 50th, 75th and 95th percentiles. */
export function percentilesOf(values: ArrayLike<number>): number[] {
  const sorted = Float64Array.from(values).sort();
  return [0.05, 0.25, 0.5, 0.75, 0.95].map(
    (share) => quantileSorted(sorted as unknown as number[], share) ?? NaN,
  );
}

interface Props {
  /** Where the five percentiles fall along the axis. */
  at: number[];
  /** The box's middle across the axis, and its thickness. */
  middle: number;
  thickness: number;
  colour: string;
  isUpright?: boolean;
}

/** A box from quartile to quartile, with the median, and whiskers to the outer percentiles. */
export function Box({ at: [low, first, median, third, high], middle, thickness, colour, isUpright }: Props) {
  const [near, far] = [middle - thickness / 2, middle + thickness / 2];
  return (
    <g transform={isUpright ? 'matrix(0 1 1 0 0 0)' : undefined} stroke={colour}>
      <path d={`M${low},${middle}H${first}M${third},${middle}H${high}`} />
      <path d={`M${first},${near}H${third}V${far}H${first}Z`} fill={colour} fillOpacity={0.25} />
      <path d={`M${median},${near}V${far}`} strokeWidth={2.5} />
    </g>
  );
}
