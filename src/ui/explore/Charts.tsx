import { useMemo, useState } from 'react';
import { sameSolutionRemark, starvedPoolRemark } from '../../methods/grasp/remarks.ts';
import type { Frame } from '../../replay/frame.ts';
import { formatObjective } from '../../text/format.ts';
import { app, useComparablePin, usePlayback, useRun, useSettings } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { Legend } from '../charts/Legend.tsx';
import { Plot } from '../charts/Plot.tsx';
import { Button } from '../controls/Button.tsx';
import { Explained } from '../controls/Explained.tsx';
import { Select } from '../controls/Select.tsx';
import { GHOST, HISTORY_AXES, type HistoryAxis, HistoryChart, historyLegend } from './HistoryChart.tsx';
import { StepChart } from './StepChart.tsx';

export function HistorySection() {
  const history = useRun((run) => run.history);
  const isDone = useRun((run) => run.status === 'done');
  const current = usePlayback(({ frame }) => frame?.trace.index);
  const settings = useSettings();
  const pinned = useComparablePin();
  const previous = useRun((run) => run.previous);
  const ghost = useMemo(
    () => (pinned ? { bests: pinned.bests, later: [pinned.objective] } : previous),
    [pinned, previous],
  );
  const [axis, setAxis] = useState<HistoryAxis>('gap');
  const { regrouped, ...always } = historyLegend();
  const remark = useMemo(
    () => isDone && (starvedPoolRemark(history, settings) ?? sameSolutionRemark(history, settings)),
    [isDone, history, settings],
  );
  return (
    <Figure
      title="By iteration"
      className="history"
      legend={
        <Legend
          items={[
            ...Object.values(always),
            ...(history.at(-1)?.kind === 'regroup' ? [regrouped] : []),
            ...(ghost ? [{ ...GHOST, label: pinned ? 'pinned' : 'last run' }] : []),
          ]}
        />
      }
      controls={
        <>
          <Select label="Scale of the chart" choices={HISTORY_AXES} value={axis} onChange={setAxis} />
          <Button disabled={history.length === 0} onClick={() => app.player.jumpToNewBest()}>
            Next new best
          </Button>
          <Button
            disabled={!history.some((summary) => summary.isRelinkingWin)}
            onClick={() => app.player.jumpToRelinkingWin()}
            title="A relinking that beats both solutions it started from"
          >
            Next relinking win
          </Button>
          <Button
            look="quiet"
            icon="pin"
            label={pinned ? 'Unpin' : 'Pin this run, to compare it with the next'}
            aria-pressed={pinned !== undefined}
            disabled={!isDone && !pinned}
            onClick={() => (pinned ? app.run.unpin() : app.run.pin())}
          />
        </>
      }
    >
      {remark && (
        <p className="notice">
          <Explained>{remark}</Explained>
        </p>
      )}
      <Plot>
        {(size) =>
          history.length > 0 && (
            <HistoryChart history={history} ghost={ghost} axis={axis} current={current} size={size} />
          )
        }
      </Plot>
    </Figure>
  );
}

export function StepSection({ frame }: { frame?: Frame }) {
  const best = useRun((run) => run.best?.objective ?? Infinity);
  return (
    <Figure
      title="By step"
      className="steps"
      controls={
        frame && (
          <span>
            now <strong>{formatObjective(frame.beat.objective)}</strong>
          </span>
        )
      }
    >
      <Plot>{(size) => frame && <StepChart frame={frame} best={best} size={size} />}</Plot>
    </Figure>
  );
}
