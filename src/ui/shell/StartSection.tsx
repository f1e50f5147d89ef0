import { areSame } from '../../settings/field.ts';
import type { Settings } from '../../settings/search.ts';
import {
  choicesInForce,
  DISSERTATION_START,
  searchingHarder,
  type Start,
  type StartId,
  STARTS,
} from '../../clustering/start.ts';
import type { Loaded } from '../../state/loader.ts';
import { withSettings } from '../../state/workspace.ts';
import { app, useSettings } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import { useJob } from '../use-job.ts';

/** The suggested settings with their reasons, and the dissertation's, each one click away. */
export default function StartSection({ loaded: { original, preparation } }: { loaded: Loaded }) {
  const settings = useSettings();
  const task = useJob('suggest', { original });
  const { answer } = task;
  if (task.status === 'failed') return <TaskStatus task={task} doing="Suggesting settings" />;
  if (!answer) return <div className="starts" aria-busy />;
  const starts = { suggested: answer, dissertation: DISSERTATION_START };
  const current = (Object.keys(STARTS) as StartId[]).find(
    (id) =>
      areSame(starts[id].preparation, preparation) &&
      areSame<Partial<Settings>>(starts[id].problem, settings),
  );
  const adopt = ({ preparation: steps, problem, effort }: Start) =>
    void app.workspaceStore.change({
      preparation: steps,
      revise: (workspace) =>
        withSettings(withSettings(workspace, searchingHarder(workspace.settings)), { ...problem, ...effort }),
    });
  const harder = searchingHarder(settings);
  const searchHarder = () =>
    void app.workspaceStore.change({
      preparation: { sampleSize: 'auto' },
      revise: (workspace) => withSettings(workspace, harder),
    });
  return (
    <div className="starts">
      <Segmented label="Settings" choices={STARTS} value={current} onChange={(id) => adopt(starts[id])} />
      {current === 'suggested' && (
        <ul className="notes" aria-label="Reasons">
          {choicesInForce(answer, { ...preparation, ...settings }).map(({ reason }) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
      {harder !== settings && <Button onClick={searchHarder}>Search harder</Button>}
    </div>
  );
}
