import { max, range, scaleLinear, sum } from 'd3';
import { formatCount, plural } from '../../text/format.ts';
import { app, useInspection } from '../app.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../charts/Axis.tsx';
import { Figure } from '../charts/Figure.tsx';
import { Plot, Svg } from '../charts/Plot.tsx';
import { Target } from '../charts/Target.tsx';
import type { Size } from '../charts/use-size.ts';
import { Button } from '../controls/Button.tsx';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import type { Task } from '../controls/use-task.ts';
import type { Clustering } from './use-clustering.ts';
import { STABILITY_RUNS } from './use-repeats.ts';

export function StabilityPanel({ clustering, task }: { clustering: Clustering; task: Task<Float64Array> }) {
  const byStays = range(STABILITY_RUNS + 1).map((): number[] => []);
  task.answer?.forEach((share, object) => byStays[Math.round(share * STABILITY_RUNS)]?.push(object));
  const movers = byStays.slice(0, -1).flat();
  const total = sum(byStays, (objects) => objects.length);
  return (
    <Figure
      title="Stability"
      className={clustering.data.classes.length > 0 ? 'narrow' : 'full'}
      hasChart={task.answer !== undefined}
      help={`How often each object stays with its cluster in ${STABILITY_RUNS} more runs with other seeds. It shows whether the search finds the same answer again, not whether new data would.`}
      controls={
        movers.length > 0 && (
          <Button onClick={() => app.inspection.select(movers)}>
            Select the {formatCount(movers.length)} that moved
          </Button>
        )
      }
    >
      <TaskStatus task={task} doing="Running again" action={`Make ${STABILITY_RUNS} more runs`}>
        Would another seed give the same clusters?
      </TaskStatus>
      {task.answer && (
        <>
          <p>
            {movers.length === 0 ? 'All' : `${formatCount(total - movers.length)} of`}{' '}
            {plural(total, clustering.sample ? 'sampled object' : 'object')} stayed with their cluster in all{' '}
            {STABILITY_RUNS} runs.
          </p>
          <Plot>{(size) => <Histogram byStays={byStays} size={size} />}</Plot>
        </>
      )}
    </Figure>
  );
}

function Histogram({ byStays, size }: { byStays: number[][]; size: Size }) {
  const selection = useInspection((inspection) => inspection.selection);
  const y = scaleLinear([0, max(byStays, (objects) => objects.length)!], [size.height - 31, 16]);
  const ticks = ticksOf(y, 40, true);
  const area = inset(size, { left: roomFor(ticks), right: 4, top: 6, bottom: 31 });
  const x = scaleLinear([-0.5, STABILITY_RUNS + 0.5], [area.left, area.right]);
  const bar = (stays: number, count: number) =>
    `M${x(stays - 0.42)},${y(0)}V${Math.min(y(count), count > 0 ? y(0) - 2 : y(0))}H${x(stays + 0.42)}V${y(0)}`;
  return (
    <Svg size={size} role="group" label="Objects by the number of runs in which they stayed">
      <LeftAxis area={area} ticks={ticks} name="objects" hasGrid />
      <BottomAxis area={area} ticks={ticksOf(x, 60, true)} name="runs in which the object stayed" />
      {byStays.map(
        (objects, stays) =>
          objects.length > 0 && (
            <g key={stays} fill="var(--accent)">
              <path d={bar(stays, objects.length)} opacity={selection ? 0.25 : 1} />
              {selection && <path d={bar(stays, objects.filter((i) => selection.has(i)).length)} />}
              <Target
                area={{ ...area, left: x(stays - 0.5), right: x(stays + 0.5) }}
                label={`Select the ${plural(objects.length, 'object')} that stayed in ${plural(stays, 'run')}`}
                onPress={() => app.inspection.select(objects)}
              />
            </g>
          ),
      )}
    </Svg>
  );
}
