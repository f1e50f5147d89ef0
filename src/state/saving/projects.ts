import { checkProject, parseProject, PROJECT_HEAD, type Project } from '../../saving/project.ts';
import { PACKED, restoreUpload, storeUpload, type FileStore } from '../../saving/uploads.ts';
import { checkSettings } from '../../settings/search.ts';
import { InputError } from '../../text/input-error.ts';
import { experimentsPerData } from '../experiments.ts';
import { namesPerData, useInspection } from '../inspection.ts';
import { endLesson } from '../lesson.ts';
import { loadWith, prepareData } from '../loading.ts';
import { showMessage } from '../message.ts';
import { useRun, type RunState } from '../run.ts';
import { useWork, type Work } from '../work.ts';

export async function projectOf(work: Work, files: FileStore): Promise<Project> {
  const { source, original, preparation, solved } = work.loaded!;
  const { best, status } = useRun.getState();
  const result = useInspection.getState().saved ?? (status === 'running' ? undefined : best?.labels);
  const labels = work === useWork.getState() ? result : undefined;
  return {
    ...PROJECT_HEAD,
    preparation,
    // A drawing may have fewer points than clusters while it is being drawn.
    settings: { ...work.settings, k: Math.min(work.settings.k, solved.data.n) },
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

/** By the very settings that they came with, so that they lapse when those are changed. */
const savedLabels = new WeakMap<object, Int32Array>();

/** A project's work, ready to be put on show. Nothing on show is touched. */
export async function workOf(project: Project, files: FileStore): Promise<Work> {
  const { source, preparation, settings, clusterNames, experiments } = project;
  const loaded = await prepareData({
    source:
      source.kind === 'file' ? { kind: 'file', upload: await restoreUpload(source.upload, files) } : source,
    preparation,
  });
  const { labels } = project;
  const { n } = loaded.solved.data;
  checkSettings(settings, n);
  if (
    labels &&
    (labels.length !== n || new Set(labels).size !== settings.k || labels.some((label) => label > settings.k))
  )
    throw new InputError('This project is damaged: its labels do not fit its data and k.');
  if (labels)
    savedLabels.set(
      settings,
      Int32Array.from(labels, (label) => label - 1),
    );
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
  const isOpen = await loadWith('Opening the project', async () =>
    workOf(parseProject(await file.text(), file.name), PACKED),
  );
  if (!isOpen) return;
  endLesson();
  keepSavedLabels();
}

/** The run is made again. If the clock or the user had ended it, it may end elsewhere, and the saved labels count. */
export function keepSavedLabels(): void {
  const saved = savedLabels.get(useWork.getState().settings);
  if (!saved) return;
  const { id } = useRun.getState();
  useInspection.setState({ saved });
  const compare = (run: RunState) => {
    if (run.id === id && run.status === 'running') return;
    stop();
    if (run.id !== id) return;
    if (run.best?.labels.every((label, i) => label === saved[i]))
      return useInspection.setState({ saved: undefined });
    useInspection.setState({ shown: 'saved' });
    showMessage(
      'This run ended elsewhere than the one that was saved. The Clusters view shows the saved clusters.',
    );
  };
  const stop = useRun.subscribe(compare);
  compare(useRun.getState());
}
