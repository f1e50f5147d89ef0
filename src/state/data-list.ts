import type { SampleId } from '../data/samples.ts';
import { copyUpload } from '../saving/uploads.ts';
import { quote } from '../text/format.ts';
import type { App } from './app.ts';
import { isOwn, listOwn, nameOf, type Workspace } from './workspace.ts';

/** Opens an entry of the Data list. One of the user's that cannot be opened could not be removed either, so that is offered. */
export async function openListed(app: App, id: string): Promise<void> {
  const { desk, messages } = app;
  const workspace = desk.find(id) ?? desk.sample(id as SampleId);
  messages.warn(undefined);
  if ((await desk.open(workspace)) || !isOwn(workspace) || !messages.state.problem) return;
  messages.tell(`${quote(nameOf(workspace.source))} could not be opened.`, {
    label: 'Remove it',
    act: () => void removeWorkspace(app, id),
  });
}

/** Takes one of the user's workspaces off the list and out of storage, and offers to bring it back. */
export async function removeWorkspace({ desk, messages }: App, id: string): Promise<void> {
  const name = listOwn(desk.state.workspaces).find((own) => own.id === id)?.name;
  if (!name) return;
  // A stored file may be gone with its record.
  const { source } = desk.find(id)!;
  const copy = source.kind === 'file' && (await copyUpload(source.upload).catch(() => undefined));
  if (desk.shown.id === id) {
    const other = desk.state.workspaces.findLast((each) => each.id !== id && isOwn(each));
    const hasLeft = (other && (await desk.open(other))) || (await desk.open(desk.sample('scattered')));
    if (!hasLeft) return;
  }
  const removed = desk.find(id);
  if (!removed || desk.shown.id === id) return;
  desk.drop(id);
  const restored: Workspace =
    copy && removed.source === source ? { ...removed, source: { kind: 'file', upload: copy } } : removed;
  messages.tell(`${quote(name)} is removed.`, {
    label: 'Undo',
    act() {
      messages.tell(undefined);
      desk.add([restored]);
      void desk.open(restored);
    },
  });
}
