import { showError } from '../../state/message.ts';
import { projectFile } from '../../state/saving/projects.ts';
import { useWork } from '../../state/work.ts';
import { download, fileStem } from '../controls/download.ts';

export function saveProject(): void {
  const name = `${fileStem(useWork.getState().loaded!.data.name)}.grasp.json`;
  projectFile().then((file) => download(name, file), showError);
}
