import { extent, line, scaleLinear } from 'd3';
import type { Loaded } from '../../state/loader.ts';
import { formatNumber } from '../../text/format.ts';
import { app } from '../app.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../charts/Axis.tsx';
import { Figure } from '../charts/Figure.tsx';
import { dot, Marks } from '../charts/Legend.tsx';
import { Plot, Svg } from '../charts/Plot.tsx';
import { Target } from '../charts/Target.tsx';
import type { Size } from '../charts/use-size.ts';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import { useSight } from '../controls/use-sight.ts';
import type { PanelProps } from './use-clustering.ts';
import { type SweptK, useSweepOfK } from './use-repeats.ts';

const MEASURES = { objective: 'objective', silhouette: 'mean silhouette', crand: 'CRand' };
type Measure = keyof typeof MEASURES;

export function SweepPanel({ loaded, clustering, className }: PanelProps & { loaded: Loaded }) {
  const { k } = clustering.settings;
  const most = Math.min(loaded.solved.data.n - 1, k <= 12 ? 12 : k <= 24 ? 24 : 40);
  const [sight, isSeen] = useSight<HTMLParagraphElement>();
  const task = useSweepOfK(loaded, clustering, most, isSeen);
  const measures = (Object.keys(MEASURES) as Measure[]).filter(
    (measure) => task.answer?.[0][measure] !== undefined,
  );
  return (
    <Figure title="How many clusters?" className={className} hasChart={task.answer !== undefined}>
      <p ref={sight} className="muted">
        The objective falls as k grows, so it cannot choose k. Look for a peak in the silhouette
        {loaded.sample && ' of the sample'}.
        {task.answer && <span className="screen-only"> Click a k to adopt it.</span>}
      </p>
      <TaskStatus task={task} doing="Trying each k" action={`Try k from 2 to ${most}`} />
      {task.answer && (
        <div className="side-by-side">
          {measures.map((measure) => (
            <Plot key={measure}>{(size) => <ByK {...{ measure, k, size }} runs={task.answer!} />}</Plot>
          ))}
        </div>
      )}
    </Figure>
  );
}

function ByK({ runs, measure, k, size }: { runs: SweptK[]; measure: Measure; k: number; size: Size }) {
  const y = scaleLinear(extent([0, ...runs.map((run) => run[measure]!)]) as number[], [
    size.height - 31,
    8,
  ]).nice();
  const ticks = ticksOf(y, 40);
  const area = inset(size, { left: roomFor(ticks), right: 4, top: 4, bottom: 31 });
  const x = scaleLinear([1.5, runs.at(-1)!.k + 0.5], [area.left, area.right]);
  const pointOf = (run: SweptK): [number, number] => [x(run.k), y(run[measure]!)];
  return (
    <Svg size={size} role="group" label={`The ${MEASURES[measure]} by k`}>
      <LeftAxis area={area} ticks={ticks} name={MEASURES[measure]} hasGrid />
      <BottomAxis area={area} ticks={ticksOf(x, 30, true)} name="clusters k" />
      <path d={line()(runs.map(pointOf))!} fill="none" stroke="var(--accent)" strokeWidth={1.5} />
      <Marks mark={{ d: dot(3), fill: 'var(--accent)' }} points={runs.map(pointOf)} />
      <Marks
        mark={{ d: dot(7), stroke: 'var(--hot)' }}
        points={runs.filter((run) => run.k === k).map(pointOf)}
      />
      {runs.map((run) => (
        <Target
          key={run.k}
          area={{ ...area, left: x(run.k - 0.5), right: x(run.k + 0.5) }}
          label={`Adopt k = ${run.k}: ${MEASURES[measure]} ${formatNumber(run[measure]!)}`}
          onPress={() => app.workspaceStore.changeSettings({ k: run.k })}
        />
      ))}
    </Svg>
  );
}
