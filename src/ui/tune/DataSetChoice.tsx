import { Popover } from 'radix-ui';
import { heldOutAmong } from '../../experiments/pooling.ts';
import { chosenAmong, listDataSets } from '../../state/tuned-data.ts';
import { app, useEffort, useWorkspaceStore } from '../app.ts';
import { Button } from '../controls/Button.tsx';

/** The data sets that the next experiment runs on. */
export function DataSetChoice() {
  useWorkspaceStore(({ workspaces }) => workspaces);
  const { others = [] } = useEffort();
  const all = listDataSets(app.workspaceStore);
  const chosen = chosenAmong(all, others);
  const heldOut = chosen.slice(chosen.length - heldOutAmong(chosen.length));
  const toggle = (id: string) =>
    app.experiments.effort.set({
      others: others.includes(id) ? others.filter((each) => each !== id) : [...others, id],
    });
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button>Data sets: {chosen.length > 1 ? chosen.length : 'only this one'}…</Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover data-set-choice" collisionPadding={8} aria-label="Data sets">
          <p className="muted">
            Settings tuned on one table fit that table. Each of these keeps its own k, dissimilarity and
            preparation. Of four or more, the last third that you tick is held out to confirm a winner.
          </p>
          {all.map((each, place) => (
            <label key={each.id} className="row">
              <input
                type="checkbox"
                checked={chosen.includes(each)}
                disabled={place === 0}
                onChange={() => toggle(each.id)}
              />
              <span className="name">{each.name}</span>
              <span className="muted push">
                {heldOut.includes(each) && 'held out, '}k = {each.settings.k}
              </span>
            </label>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
