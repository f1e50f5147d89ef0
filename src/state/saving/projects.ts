import { checkProject, parseProject, PROJECT_HEAD, type Project } from '../../saving/project.ts';
import { PACKED, restoreUpload, storeUpload, type FileStore } from '../../saving/uploads.ts';
import { checkSettings } from '../../settings/search.ts';
import { quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { experimentsPerData } from '../experiments.ts';
import { namesPerData, useInspection } from '../inspection.ts';
import { useLesson } from '../lesson.ts';
import { loadWith, prepareData } from '../loading.ts';
import { showMessage } from '../message.ts';
import { useRun } from '../run.ts';
import { useWork, type Work } from '../work.ts';

export async function projectOf(work: Work, files: FileStore): Promise<Project> {
  const { source, original, preparation } = work.loaded!;
  const { best, status } = useRun.getState();
  const labels = work === useWork.getState() && status !== 'running' ? best?.labels : undefined;
  return {
    ...PROJECT_HEAD,
    preparation,
    settings: work.settings,
    clusterNames: namesPerData.of(original).names,
    labels: labels && Array.from(labels, (label) => label + 1),
    experiments: experimentsPerData
      .of(original)
      .experiments.flatMap(({ status: state, ...rest }) =>
        state === 'running' ? [] : { ...rest, status: state },
      ),
    source:
      source.kind === 'file' ? { kind: 'file', upload: await storeUpload(source.upload, files) } : source,
  };
}

/** A project's work, ready to be put on show. Nothing on show is touched. */
export async function workOf(project: Project, files: FileStore): Promise<Work> {
  const { source, preparation, settings, clusterNames, experiments } = project;
  const loaded = await prepareData({
    source:
      source.kind === 'file' ? { kind: 'file', upload: await restoreUpload(source.upload, files) } : source,
    preparation,
  });
  namesPerData.provide(loaded.original, { names: clusterNames });
  experimentsPerData.provide(loaded.original, { experiments });
  return { loaded, settings };
}

export async function projectFile(): Promise<Blob> {
  // Checking what is written means that no file is saved that could not be opened.
  const project = checkProject(await projectOf(useWork.getState(), PACKED), 'This work');
  return new Blob([JSON.stringify(project)], { type: 'application/json' });
}

export async function openProject(file: File): Promise<void> {
  let labels: number[] | undefined;
  const isOpen = await loadWith('Opening the project', async () => {
    const project = parseProject(await file.text(), file.name);
    const work = await workOf(project, PACKED);
    const { n } = work.loaded!.solved.data;
    const { k } = work.settings;
    checkSettings(work.settings, n);
    labels = project.labels;
    if (labels && (labels.length !== n || new Set(labels).size !== k || labels.some((label) => label > k)))
      throw new InputError(`${quote(file.name)} is a damaged project: its labels do not fit its data and k.`);
    return work;
  });
  if (!isOpen) return;
  useLesson.setState({ open: undefined, own: undefined });
  if (labels) keepLabels(Int32Array.from(labels, (label) => label - 1));
}

/** The run is made again. If the clock or the user had ended it, it may end elsewhere, and the saved labels count. */
function keepLabels(saved: Int32Array): void {
  const { id } = useRun.getState();
  useInspection.setState({ saved });
  const stop = useRun.subscribe((run) => {
    if (run.id === id && run.status === 'running') return;
    stop();
    if (run.id !== id) return;
    if (run.best?.labels.every((label, i) => label === saved[i]))
      return useInspection.setState({ saved: undefined });
    useInspection.setState({ shown: 'saved' });
    showMessage(
      'This run ended elsewhere than the one that was saved. The Clusters view shows the saved clusters.',
    );
  });
}
