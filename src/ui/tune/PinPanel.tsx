import { comparison } from '../../experiments/experiment.ts';
import { nameByDifference } from '../../experiments/questions.ts';
import { isLower } from '../../problem/solution.ts';
import { formatGap, formatObjective } from '../../text/format.ts';
import { app, useComparablePin, useRun, useSettings, useWorkspace } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { Button } from '../controls/Button.tsx';
import { tryExperiment } from './try-experiment.ts';

export function PinPanel() {
  const pinned = useWorkspace(({ pin }) => pin);
  const comparable = useComparablePin();
  const settings = useSettings();
  const now = useRun((run) => (run.status === 'running' ? undefined : run.best?.objective));
  const change = comparable && nameByDifference(settings, comparable.settings);
  return (
    <Figure title="Pinned run" className="narrow fitted" hasChart={false}>
      <div className="form">
        <p className={pinned ? undefined : 'muted'}>
          {pinned
            ? `The pinned run reached ${formatObjective(pinned.objective)}. `
            : 'Pin this run, change a setting, and see the two side by side, here and in Explore’s chart.'}
          {pinned &&
            !comparable &&
            'It had another k, dissimilarity, preparation or reading, so its objective cannot be compared.'}
          {comparable &&
            now !== undefined &&
            `This run${change ? `, with ${change},` : ''} ${contrast(now, comparable.objective)}.`}
        </p>
        <div className="row wrap">
          <Button icon="pin" disabled={now === undefined} onClick={() => app.run.pin()}>
            Pin this run
          </Button>
          {pinned && <Button onClick={() => app.run.unpin()}>Unpin</Button>}
          {change && (
            <Button
              onClick={() =>
                tryExperiment(() =>
                  comparison('Pinned against current', [
                    { name: 'Pinned', settings: comparable.settings },
                    { name: change, settings },
                  ]),
                )
              }
            >
              Is that chance?
            </Button>
          )}
        </div>
      </div>
    </Figure>
  );
}

function contrast(now: number, pinned: number): string {
  if (!isLower(now, pinned) && !isLower(pinned, now)) return 'reached the same';
  return `reached ${formatObjective(now)}, which is ${formatGap(now, pinned)} ${now < pinned ? 'lower' : 'higher'}`;
}
