import { extent, line, scaleLinear } from 'd3';
import type { Frame } from '../../../replay/frame.ts';
import type { Walk } from '../../../replay/trace.ts';
import { middleMargin, type End, type PathPoint } from '../../../methods/grasp/path.ts';
import { formatObjective, plural } from '../../../text/format.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../../charts/Axis.tsx';
import { dot, Marks } from '../../charts/Legend.tsx';
import { Plot, Svg } from '../../charts/Plot.tsx';
import { useIsFutureHidden } from '../../use-so-far.ts';

/** The objective at each point of a path: hot where it has been walked, and pale ahead unless that is hidden. */
export default function PathChart({ frame: { trace, beat, step } }: { frame: Frame }) {
  const ends = trace.beats.flatMap((each, at) =>
    each.type === 'path-end' ? { walk: each.walk, isOver: at <= step } : [],
  );
  const isOn = (walk: Walk) => 'walk' in beat && beat.walk === walk;
  const shown = ends.filter(({ walk, isOver }) => isOver || isOn(walk));
  // A second path runs the other way, and is drawn over the first from right to left.
  const { path: first } = ends[0].walk;
  const placeOf = ({ path }: Walk, { end, distance }: PathPoint) =>
    (end === 'start') === (path === first) ? distance : path.length - distance;
  const isFutureHidden = useIsFutureHidden();
  const madeOf = (isOver: boolean) => (isOver ? Infinity : beat.type === 'path-move' ? beat.move + 1 : 0);
  const knownOf = (isOver: boolean) => (isFutureHidden ? madeOf(isOver) : Infinity);
  const values = (isFutureHidden ? shown : ends).flatMap(({ walk: { path }, isOver }) =>
    [path.start, path.guide, ...path.moves.slice(0, knownOf(isOver))].map((point) => point.objective),
  );
  const [lowest, highest] = extent(values) as [number, number];
  // Room below the better end leaves it open whether the path will get there.
  const room = isFutureHidden && !shown.at(-1)!.isOver ? 0.3 * (highest - lowest) : 0;
  const isDouble = ends.length > 1;

  return (
    <Plot>
      {(size) => {
        const y = scaleLinear([lowest - room, highest], [size.height - 39, 20]);
        const ticks = ticksOf(y, 26);
        const area = inset(size, { left: roomFor(ticks), right: 8, top: 4, bottom: 31 });
        const x = scaleLinear([0, Math.max(1, first.length)], [area.left + 6, area.right]);
        const margin = middleMargin(first);
        return (
          <Svg
            size={size}
            label={`The objective along a path of ${plural(first.length, 'move')}, from ${formatObjective(first.start.objective)} to ${formatObjective(first.guide.objective)}`}
          >
            {trace.settings.leaveEnds && margin > 0 && 2 * margin <= first.length && (
              <g>
                <rect
                  x={x(margin) - 3}
                  y={area.top}
                  width={x(first.length - margin) - x(margin) + 6}
                  height={area.bottom - area.top}
                  fill="var(--panel)"
                />
                <text x={x(first.length / 2)} y={area.top + 11} textAnchor="middle">
                  {!isDouble && 'middle'}
                </text>
              </g>
            )}
            <LeftAxis area={area} ticks={ticks} name="objective" />
            <BottomAxis
              area={area}
              ticks={ticksOf(x, 50, true)}
              name={isDouble ? 'moves from the better end' : 'moves from the start'}
            />
            <path
              d={`M${area.left},${y(Math.min(first.start.objective, first.guide.objective))}H${area.right}`}
              stroke="var(--accent)"
              strokeDasharray="3 3"
            />
            {shown.map(({ walk, isOver }, order) => {
              const { path, chosen } = walk;
              const at = (point: PathPoint): [number, number] => [
                x(placeOf(walk, point)),
                y(point.objective),
              ];
              const made = madeOf(isOver);
              const trail = (end: End, count: number) =>
                [
                  { end, distance: 0, objective: path[end].objective },
                  ...path.moves.slice(0, count).filter((move) => move.end === end),
                ].map(at);
              const colour = isOn(walk) || order > 0 ? 'var(--hot)' : 'var(--muted)';
              const [chosenX, chosenY] = at(chosen);
              return (
                <g key={order} fill="none">
                  {(['start', 'guide'] as const).map((end) => (
                    <g key={end}>
                      <path
                        d={line()(trail(end, knownOf(isOver)))!}
                        stroke="var(--border)"
                        strokeWidth={1.5}
                      />
                      <path d={line()(trail(end, made))!} stroke={colour} strokeWidth={2} />
                      {path.length <= 40 && (
                        <Marks mark={{ d: dot(2.5), fill: colour }} points={trail(end, made)} />
                      )}
                      <Marks mark={{ d: dot(4), fill: 'var(--ink)' }} points={trail(end, 0)} />
                    </g>
                  ))}
                  {!isOver && made > 0 && (
                    <Marks mark={{ d: dot(5.5), fill: colour }} points={[at(path.moves[made - 1])]} />
                  )}
                  {isDouble && (
                    <text
                      x={order ? area.right : area.left + 6}
                      y={12}
                      textAnchor={order ? 'end' : 'start'}
                      style={{ fill: colour }}
                    >
                      {order ? '← forward' : 'backward →'}
                    </text>
                  )}
                  {isOver && <circle cx={chosenX} cy={chosenY} r={8} stroke={colour} strokeWidth={2} />}
                  {isOver &&
                    (isOn(walk) ||
                      (beat.type === 'compare' &&
                        walk ===
                          beat.walks.find(
                            (each) => each.chosen.objective <= beat.objective * (1 + 1e-11),
                          ))) && (
                      <text
                        className="ink halo"
                        x={Math.min(size.width - 24, chosenX)}
                        y={chosenY - 13}
                        textAnchor="middle"
                      >
                        chosen
                      </text>
                    )}
                </g>
              );
            })}
          </Svg>
        );
      }}
    </Plot>
  );
}
