import { mean, rollups } from 'd3';
import type { Labels } from '../../../problem/solution.ts';
import { shorten } from '../../../text/format.ts';
import type { Area } from '../../charts/Axis.tsx';
import { clusterColour } from '../../charts/palette.ts';
import { isInside, nearestObject, type Positions } from '../../charts/plane.ts';

/** An object's name beside its mark, on the side where there is room. */
export function NameTag({ name, at, area }: { name: string; at: [number, number]; area: Area }) {
  const isLeft = at[0] > area.right - 30 - 9 * Math.min(20, name.length);
  const y = at[1] + (at[1] < area.top + 28 ? 24 : -14);
  return (
    isInside(at, area) && (
      <text
        className="name-tag halo"
        x={at[0] + (isLeft ? -14 : 14)}
        y={y}
        textAnchor={isLeft ? 'end' : 'start'}
      >
        {shorten(name, 20)}
      </text>
    )
  );
}

const MOST_NUMBERED = 30;
/** Where a number may go, from the cluster's centre: the first spot that hides no mark is taken. */
const SPOTS = [
  [0, 0],
  [0, -16],
  [0, 16],
  [-18, 0],
  [18, 0],
  [-16, -16],
  [16, 16],
  [16, -16],
  [-16, 16],
  [0, -28],
  [0, 28],
];

/** Each cluster's number, which the captions go by. */
export function ClusterNumbers({
  positions,
  labels,
  area,
}: {
  positions: Positions;
  labels: Labels;
  area: Area;
}) {
  const centres = rollups(
    labels.keys(),
    (members) => [0, 1].map((axis) => mean(members, (i) => positions[2 * i + axis])!),
    (i) => labels[i],
  );
  if (centres.length > MOST_NUMBERED) return null;
  return centres.map(([cluster, [x, y]]) => {
    const spots = SPOTS.map(([dx, dy]): [number, number] => [x + dx, y + dy]);
    const at = spots.find((spot) => nearestObject(positions, spot, 17) === undefined) ?? spots[0];
    return (
      isInside(at, area) && (
        <g key={cluster} transform={`translate(${at.join()})`}>
          <rect
            x={-10}
            y={-8.5}
            width={20}
            height={17}
            rx={8.5}
            fill="var(--page)"
            stroke={clusterColour(cluster)}
            opacity={0.92}
          />
          <text className="ink" textAnchor="middle" dy="0.35em">
            {cluster + 1}
          </text>
        </g>
      )
    );
  });
}
