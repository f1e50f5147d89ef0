import { polygonHull, range } from 'd3';
import type { Edge } from '../../../practice/game.ts';
import { FIELD, RULES, type Point } from '../../../practice/instance.ts';
import { CLUSTER_NAMES, letter, letters } from '../../../practice/names.ts';
import { membersOf, type Labels } from '../../../problem/solution.ts';
import { clusterColour, clusterShape } from '../../charts/palette.ts';
import './board.css';

export interface Line extends Edge {
  /** A cluster's colour, or the hot one. Without, the line is faint. */
  tone?: number | 'hot';
  hasWeight?: boolean;
}

interface Props {
  points: Point[];
  labels: Labels;
  name?: string;
  isSmall?: boolean;
  lines?: Line[];
  /** A ring around an object, in a cluster's colour or the hot one. */
  rings?: [object: number, tone: number | 'hot'][];
  /** Those that a click picks. The panel has a control for each of them too. */
  pickable?: number[];
  onPick?: (object: number) => void;
}

const MARGIN = 9;
const colourOf = (tone: Line['tone']) =>
  tone === undefined ? 'var(--faint)' : tone === 'hot' ? 'var(--hot)' : clusterColour(tone);

/** The lettered points in their clusters. */
export function Board({
  points,
  labels,
  name = 'Map',
  isSmall,
  lines = [],
  rings = [],
  pickable,
  onPick,
}: Props) {
  const clusters = membersOf(labels, RULES.k);
  const description = clusters
    .flatMap((members, cluster) =>
      members.length > 0 ? `${CLUSTER_NAMES[cluster]} ${letters(members)}` : [],
    )
    .join('; ');
  return (
    <svg
      className={isSmall ? 'turn-thumbnail' : 'turn-board'}
      role="img"
      aria-label={`${name}: ${description}`}
      viewBox={`${-MARGIN} ${-MARGIN} ${FIELD.width + 2 * MARGIN} ${FIELD.height + 2 * MARGIN}`}
    >
      {clusters.map((members, cluster) => {
        const corners = members.map((object) => points[object]);
        const outline = polygonHull(corners) ?? corners;
        return (
          members.length > 0 && (
            <path
              key={cluster}
              className="hull"
              color={clusterColour(cluster)}
              d={`M${outline.join('L')}Z`}
            />
          )
        );
      })}
      {lines.map(({ i, j, tone }) => (
        <path
          key={`${i} ${j}`}
          className={tone === undefined ? 'edge' : 'edge strong'}
          stroke={colourOf(tone)}
          d={`M${points[i].join()}L${points[j].join()}`}
        />
      ))}
      {rings.map(([object, tone]) => (
        <circle
          key={object}
          className="ring"
          cx={points[object][0]}
          cy={points[object][1]}
          r={3.8}
          stroke={colourOf(tone)}
        />
      ))}
      {range(points.length).map((object) => (
        <g key={object} transform={`translate(${points[object].join()})`}>
          <path
            className="mark"
            fill={clusterColour(labels[object])}
            d={clusterShape(labels[object], isSmall ? 4 : 2)}
          />
          {!isSmall && <text y={-4.7}>{letter(object)}</text>}
          {pickable?.includes(object) && <circle className="reach" r={7} onClick={() => onPick?.(object)} />}
        </g>
      ))}
      {lines.map(
        ({ i, j, weight, hasWeight }) =>
          hasWeight && (
            <text
              key={`${i} ${j}`}
              className="weight"
              x={0.4 * points[i][0] + 0.6 * points[j][0]}
              y={0.4 * points[i][1] + 0.6 * points[j][1]}
            >
              {weight}
            </text>
          ),
      )}
    </svg>
  );
}

/** A cluster's mark, in a line of text. */
export function Mark({ cluster }: { cluster: number }) {
  return (
    <svg className="turn-mark" viewBox="-8 -8 16 16" aria-hidden>
      <path fill={clusterColour(cluster)} d={clusterShape(cluster, 5)} />
    </svg>
  );
}
