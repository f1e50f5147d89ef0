interface Props {
  /** Where 0 and all lie along the axis. */
  ends: [number, number];
  share: number;
  middle: number;
  thickness: number;
  colour: string;
}

/** A share as the filled part of a bar. */
export function ShareBar({ ends: [left, right], share, middle, thickness, colour }: Props) {
  const bar = { x: left, y: middle - thickness / 2, height: thickness, fill: colour };
  return (
    <>
      <rect {...bar} width={right - left} fillOpacity={0.15} />
      <rect {...bar} width={Math.max(0, share) * (right - left)} />
    </>
  );
}
