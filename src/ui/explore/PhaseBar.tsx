import type { Summary } from '../../methods/grasp/round.ts';
import { phaseName, phasesOf } from '../../replay/actions.ts';
import type { Frame } from '../../replay/frame.ts';
import { hasRound } from '../../state/playback.ts';
import { app, useRun } from '../app.ts';
import { Button } from '../controls/Button.tsx';

/** "Iteration 7", or for post-optimisation "Pair 3" and "Shake 12". */
export function roundName(history: Summary[], index: number): string {
  const kind = history[index]?.kind ?? 'iteration';
  const first = Math.max(
    0,
    history.findIndex((summary) => summary.kind === kind),
  );
  return `${{ iteration: 'Iteration', pair: 'Post-optimisation, pair', shake: 'Post-optimisation, shake', regroup: 'Regrouping' }[kind]} ${index - first + 1}`;
}

/** Which round is on show, and its phases, each of which is a way to get there. */
export function PhaseBar({ frame: { trace, beat } }: { frame: Frame }) {
  const name = useRun(({ history }) => roundName(history, trace.index));
  const hasNext = useRun((run) => hasRound(trace, +1, run));
  return (
    <nav className="phase-bar row" aria-label="Phases">
      {trace.kind === 'by-hand' ? (
        <Button icon="left" onClick={() => app.playback.returnToRun()}>
          Return to the run
        </Button>
      ) : (
        <div className="row round">
          <Button
            look="quiet"
            icon="left"
            label="Previous iteration"
            disabled={trace.index === 0}
            onClick={() => app.player.skipRound(-1)}
          />
          <h2>{name}</h2>
          <Button
            look="quiet"
            icon="right"
            label="Next iteration"
            disabled={!hasNext}
            onClick={() => app.player.skipRound(+1)}
          />
        </div>
      )}
      <ol>
        {phasesOf(trace).map((phase) => {
          const first = trace.beats.findIndex((each) => each.phase === phase);
          return (
            <li key={phase}>
              <button
                aria-current={phase === beat.phase ? 'step' : undefined}
                disabled={first < 0}
                onClick={() => app.playback.goToStep(first)}
              >
                {phaseName(phase, trace)}
              </button>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
