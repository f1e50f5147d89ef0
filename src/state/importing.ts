import { create } from 'zustand';
import { suggestedK, type DataSet } from '../data/data-set.ts';
import type { Preview } from '../data/read/preview.ts';
import type { Upload } from '../data/read/read.ts';
import { makeSafe } from '../saving/safe-settings.ts';
import type { Preparation } from '../settings/preparation.ts';
import { mergeOptions, type ReadOptions } from '../settings/reading.ts';
import type { Settings } from '../settings/search.ts';
import { MOST_MATRIX_OBJECTS } from '../problem/matrix.ts';
import { explain } from '../text/input-error.ts';
import type { Connection } from '../workers/connect.ts';
import type { ReaderApi } from '../workers/reader.worker.ts';
import { connectReader } from '../workers/workers.ts';
import { namesPerData } from './inspection.ts';
import { endLesson } from './lesson.ts';
import { load } from './loading.ts';
import { showError, showMessage } from './message.ts';
import { openProject } from './saving/projects.ts';
import { useWork } from './work.ts';

/** A file on its way in. The work on show is not touched until the user accepts the preview. */
interface Importing {
  upload?: Upload;
  preview?: Preview;
  /** While the file is being read: the share done. */
  progress?: number;
  /** Why the last change was not made. */
  refusal?: string;
}

export const useImporting = create<Importing>(() => ({}));

let reader: Connection<ReaderApi> | undefined;
let queue = Promise.resolve();

/** Opens a table, with the .cls file that may have come with it. */
export function importFiles(files: File[]): void {
  const cls = files.find((file) => /\.cls$/i.test(file.name));
  const tables = files.filter((file) => file !== cls);
  if (tables.length > 1)
    showMessage('Open one table at a time. Only a .cls file of classes can come with it.');
  else if (tables.length === 1) void importTableOrProject(tables[0], cls);
  else if (cls && useImporting.getState().preview) changeClasses(cls);
  else if (cls) showMessage('A .cls file holds only classes. Open it together with its .gct file.');
}

async function importTableOrProject(file: File, cls?: File): Promise<void> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  if (/\.grasp(\.json)?$/i.test(file.name) || start.includes('"grasp-explorer-project"'))
    await openProject(file);
  else importUpload({ file, cls, options: {} });
}

export function importText(text: string): void {
  importFiles([new File([text], 'pasted.txt')]);
}

export function importUpload(upload: Upload): void {
  cancelImport();
  showMessage(undefined);
  reader = connectReader((progress) => useImporting.setState({ progress }));
  useImporting.setState({ upload });
  request((same) => same);
}

export function changeReading(changes: ReadOptions): void {
  request((upload) => ({ ...upload, options: mergeOptions(upload.options, changes) }));
}

export function changeClasses(cls: File | undefined): void {
  request((upload) => ({ ...upload, cls }));
}

export function showColumnsFrom(column: number): void {
  request((same) => same, column);
}

export function cancelImport(): void {
  reader?.close();
  reader = undefined;
  useImporting.setState({}, true);
}

/** Changes are made one after the other, each on top of the last that was not refused. */
function request(change: (upload: Upload) => Upload, firstColumn?: number): void {
  const own = reader!;
  const update = (state: Importing) => reader === own && useImporting.setState(state);
  update({ progress: 0 });
  queue = queue.then(async () => {
    if (reader !== own) return;
    const before = useImporting.getState();
    const upload = change(before.upload!);
    const column = firstColumn ?? before.preview?.firstColumn ?? 0;
    update({ progress: 0 });
    try {
      const preview = await own.call((api) => api.preview(upload, column));
      // With no number in sight there is nothing to preview.
      if (!before.preview && !preview.hasNumbers && reader === own) refuse(preview.problem);
      update({ upload, preview, refusal: undefined });
      // While the user looks at the preview. A failure comes up again when it is accepted.
      copyOf(upload.file).catch(() => {});
    } catch (error) {
      if (reader === own && (!before.preview || own.isClosed)) refuse(explain(error));
      update({ refusal: explain(error) });
    }
    update({ progress: undefined });
  });
}

const copies = new WeakMap<File, Promise<File>>();

/** The file on disk may be edited while exports and projects still need it as it was. */
function copyOf(file: File): Promise<File> {
  if (!copies.has(file))
    copies.set(
      file,
      file.arrayBuffer().then((bytes) => new File([bytes], file.name)),
    );
  return copies.get(file)!;
}

function refuse(cause: string | undefined): void {
  cancelImport();
  showMessage(cause);
}

export async function acceptImport(): Promise<void> {
  const own = reader!;
  await queue;
  // A refused change may have left the worker with another reading than the one on show.
  if (useImporting.getState().refusal) request((same) => same);
  await queue;
  const { upload, preview } = useImporting.getState();
  if (reader !== own || preview!.problem) return;
  try {
    const original = await own.call((api) => api.accept());
    const [file, cls] = await Promise.all([copyOf(upload!.file), upload!.cls && copyOf(upload!.cls)]);
    cancelImport();
    await takeIn({ ...upload!, file, cls }, original, upload!.file);
  } catch (error) {
    if (reader !== own) return;
    cancelImport();
    showError(error);
  }
}

let awaited: { settings: Settings; preparation: Preparation } | undefined;

/** The next table gets these, which came in a link without it. */
export function awaitTable(linked: typeof awaited): void {
  awaited = linked;
}

async function takeIn(upload: Upload, original: DataSet, chosenFile: File): Promise<void> {
  const { loaded, settings } = useWork.getState();
  // The same objects, read in another way, keep what the user has done with them.
  const isReread =
    loaded?.source.kind === 'file' &&
    loaded.source.upload.file === chosenFile &&
    loaded.original.n === original.n;
  if (isReread) namesPerData.provide(original, namesPerData.of(loaded.original));
  const hasNewClasses = isReread && suggestedK(original) !== suggestedK(loaded.original);
  const linked = awaited;
  awaited = undefined;
  const isLoaded = await load({
    source: { kind: 'file', upload },
    original,
    preparation: isReread ? loaded.preparation : linked?.preparation,
    settings(data) {
      if (isReread) return { k: hasNewClasses ? suggestedK(data) : settings.k };
      return linked
        ? makeSafe(linked.settings, Math.min(data.n, MOST_MATRIX_OBJECTS)).settings
        : { k: suggestedK(data), metric: 'euclidean', target: 'none' };
    },
  });
  if (isLoaded) endLesson();
}
