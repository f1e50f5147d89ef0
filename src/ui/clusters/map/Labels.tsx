import { cross, range } from 'd3';
import { useMemo } from 'react';
import { labelOf, type Side } from '../../../data/side.ts';
import { thin } from '../../../problem/sampling.ts';
import { formatCount, shortenId } from '../../../text/format.ts';
import type { Area } from '../../charts/Axis.tsx';
import { isInside, positionOf, type Positions } from '../../charts/plane.ts';

interface Props {
  side: Side;
  selection: ReadonlySet<number> | undefined;
  /** Whether all are to be labelled, and not only a small selection. */
  hasLabels: boolean;
  positions: Positions;
  radius: number;
  area: Area;
}

const [LETTER, LINE] = [6.8, 13];
/** Up to this many, a label may cover other marks rather than be left out. */
const FEW = 40;
const MOST_TRIED = 600;
/** How many lines above or below its mark a label may stand, the nearest first. */
const SHIFTS = [0, -0.5, 0.5, -1, 1, -1.5, 1.5, -2, 2, -3, 3, -4, 4];

/** The objects' names, each at the first free place beside its mark. The selected ones choose first. */
export function Labels({ side, selection, hasLabels, positions, radius, area }: Props) {
  const { labels, inView } = useMemo(() => {
    const isInView = (object: number) => isInside(positionOf(positions, object), area);
    const selected = selection && selection.size <= FEW ? [...selection].filter(isInView) : [];
    if (!hasLabels && selected.length === 0) return { labels: [], inView: 0 };
    const visible = range(positions.length / 2).filter(isInView);
    const tried = thin(visible, MOST_TRIED);
    const marks = tried.map((object) => {
      const [x, y] = positionOf(positions, object);
      return { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
    });
    const taken: Area[] = [];
    const placed = [...new Set([...selected, ...(hasLabels ? tried : [])])].flatMap((object) => {
      const [[x, y], text] = [positionOf(positions, object), shortenId(labelOf(side, object), 22)];
      const [width, gap] = [LETTER * text.length, Math.max(4, radius) + 4];
      const mayCover = visible.length <= FEW || selected.includes(object);
      const free = cross(
        mayCover ? SHIFTS : SHIFTS.slice(0, 5),
        [x + gap, x - gap - width],
        (lines, left) => ({
          left,
          right: left + width,
          top: y + (lines - 0.5) * LINE,
          bottom: y + (lines + 0.5) * LINE,
        }),
      ).filter(
        (box) =>
          isInside([box.left, box.top], area) &&
          isInside([box.right, box.bottom], area) &&
          isClear(box, taken),
      );
      const box = free.find((each) => isClear(each, marks)) ?? (mayCover ? free.at(0) : undefined);
      if (!box) return [];
      taken.push(box);
      return { object, text, x, y, edge: box.left > x ? box.left : box.right, middle: box.top + LINE / 2 };
    });
    return { labels: placed, inView: visible.length };
  }, [side, selection, hasLabels, positions, radius, area]);

  return (
    <>
      {labels.map(({ object, text, x, y, edge, middle }) => {
        // The line starts at the mark's rim, to leave its shape clear.
        const rim = radius / Math.hypot(edge - x, middle - y);
        return (
          <g key={object}>
            <path
              d={`M${x + rim * (edge - x)},${y + rim * (middle - y)}L${edge},${middle}`}
              stroke="var(--muted)"
              strokeWidth={0.75}
            />
            <text
              className={selection?.has(object) ? 'ink halo' : 'halo'}
              x={edge}
              y={middle}
              dy="0.34em"
              textAnchor={edge > x ? 'start' : 'end'}
            >
              {text}
            </text>
          </g>
        );
      })}
      {hasLabels && labels.length < inView && (
        <text className="screen-only halo" x={area.right} y={area.bottom - 5} textAnchor="end">
          {`Room for ${formatCount(labels.length)} of ${formatCount(inView)} labels. Zoom in for more.`}
        </text>
      )}
    </>
  );
}

function isClear(box: Area, others: Area[]): boolean {
  return others.every(
    (other) =>
      box.left > other.right || box.right < other.left || box.top >= other.bottom || box.bottom <= other.top,
  );
}
