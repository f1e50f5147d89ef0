import { cross } from 'd3';
import { shortenId } from '../../../text/format.ts';
import type { Area } from '../../charts/Axis.tsx';
import { isInside, positionOf, type Positions } from '../../charts/plane.ts';

interface Props {
  ids: string[];
  selection: ReadonlySet<number>;
  positions: Positions;
  radius: number;
  area: Area;
}

const [LETTER, LINE] = [6.8, 13];

/** The ids of the selected objects, each at the first free place beside its mark. */
export function Labels({ ids, selection, positions, radius, area }: Props) {
  const taken: Area[] = [];
  const isFree = (box: Area) =>
    isInside([box.left, box.top], area) &&
    isInside([box.right, box.bottom], area) &&
    taken.every(
      (other) =>
        box.left > other.right ||
        box.right < other.left ||
        box.top >= other.bottom ||
        box.bottom <= other.top,
    );
  return [...selection].map((object) => {
    const [[x, y], text] = [positionOf(positions, object), shortenId(ids[object], 22)];
    const [width, gap] = [LETTER * text.length, Math.max(4, radius) + 4];
    const box = cross([0, -1, 1, -2, 2], [x + gap, x - gap - width], (lines, left) => ({
      left,
      right: left + width,
      top: y + (lines - 0.5) * LINE,
      bottom: y + (lines + 0.5) * LINE,
    })).find(isFree);
    if (!box || !isInside([x, y], area)) return null;
    taken.push(box);
    const [edge, middle] = [box.left > x ? box.left : box.right, box.top + LINE / 2];
    return (
      <g key={object}>
        <path d={`M${x},${y}L${edge},${middle}`} stroke="var(--muted)" strokeWidth={0.75} />
        <text
          className="ink halo"
          x={edge}
          y={middle}
          dy="0.34em"
          textAnchor={box.left > x ? 'start' : 'end'}
        >
          {text}
        </text>
      </g>
    );
  });
}
