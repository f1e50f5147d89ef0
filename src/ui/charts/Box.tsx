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
