import type { Experiment } from '../../experiments/experiment.ts';
import { compareCommandFor, SHELL_REMARK } from '../../export/command.ts';
import type { Loaded } from '../../state/loader.ts';
import { Button } from '../controls/Button.tsx';
import { CopyBox } from '../controls/CopyBox.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { download } from '../controls/download.ts';
import { dataFileOf } from '../data-file.ts';

/** The experiment as a line for a script, and the data that it reads. */
export function CommandDialog({
  loaded,
  experiment,
  onClose,
}: {
  loaded: Loaded;
  experiment: Experiment;
  onClose: () => void;
}) {
  const { name, input, write } = dataFileOf(loaded);
  return (
    <Dialog title="From a script" className="share" onClose={onClose}>
      <p>This makes the same runs on all cores, and prints them as CSV with the verdict. {SHELL_REMARK}</p>
      <CopyBox
        label="Command"
        text={compareCommandFor(experiment, input, loaded.original.isMatrix)}
        rows={4}
      />
      <div className="row">
        <Button icon="download" onClick={() => download(name, write())}>
          Data
        </Button>
        <span className="muted">The file that it reads.</span>
      </div>
    </Dialog>
  );
}
