import { create } from 'zustand';
import { selectPlaces } from '../analysis/projection.ts';
import { selectObjects, type DataSet } from '../data/data-set.ts';
import type { Upload } from '../data/read/read.ts';
import { isShape, SAMPLES, type SampleId } from '../data/samples.ts';
import { generateShape, pointsToDataSet } from '../data/shapes.ts';
import { DEFAULT_PREPARATION, type Preparation } from '../settings/preparation.ts';
import type { Settings } from '../settings/search.ts';
import { chooseSample } from '../problem/sampling.ts';
import { InputError } from '../text/input-error.ts';
import { copyToSend, dataWorker, withReader } from '../workers/workers.ts';
import { useLesson } from './lesson.ts';
import { showError, showMessage } from './message.ts';
import { useWork, type Loaded, type Source, type Work } from './work.ts';

interface Loading {
  /** What is being waited for. */
  task?: string;
  /** The user's latest file and drawing as they left them, so that looking at a sample loses neither. */
  kept: Partial<Record<'file' | 'drawing', Work>>;
}

export const useLoading = create<Loading>(() => ({ kept: {} }));

interface Request {
  source: Source;
  original?: DataSet;
  preparation?: Preparation;
  /** The settings that come with the data. */
  settings?: (data: DataSet) => Partial<Settings>;
}

let latest = 0;

/** Each sample as the user left it. Coming back to the same data set brings back its names and experiments. */
const visited = new Map<SampleId, Pick<Loaded, 'source' | 'original'>>();

export async function prepareData({
  source,
  preparation = DEFAULT_PREPARATION,
  ...given
}: Request): Promise<Loaded> {
  const original = given.original ?? (await obtain(source));
  const {
    data = original,
    projection,
    drowning,
  } = await dataWorker.get().call((api) => api.prepare(copyToSend(original), preparation));
  const sample = chooseSample(data.n, preparation.sampleSize);
  const solved = sample
    ? { data: selectObjects(data, sample), projection: selectPlaces(projection, sample) }
    : { data, projection };
  return { source, original, preparation, data, projection, drowning, sample, solved };
}

export function load(request: Request): Promise<boolean> {
  return loadWith(request.original ? 'Preparing the data' : 'Loading the data', async () => {
    const loaded = await prepareData(request);
    const settings = { ...useWork.getState().settings, ...request.settings?.(loaded.data) };
    // A drawing is allowed too few points, since more are on their way.
    if (request.source.kind !== 'drawing') settings.k = Math.min(settings.k, loaded.solved.data.n);
    return { loaded, settings };
  });
}

/** Replaces the work only once the new one is whole. The newest request wins, and is told so. */
export async function loadWith(task: string, obtainWork: () => Promise<Work>): Promise<boolean> {
  const ticket = ++latest;
  useLoading.setState({ task });
  try {
    const work = await obtainWork();
    if (ticket !== latest) return false;
    replaceWork(work);
    return true;
  } catch (error) {
    if (ticket === latest) showError(error);
    return false;
  } finally {
    if (ticket === latest) useLoading.setState({ task: undefined });
  }
}

export function cancelLoading(): void {
  latest++;
  dataWorker.close();
  useLoading.setState({ task: undefined });
}

export function replaceWork(work: Work): void {
  const before = useWork.getState();
  const kind = before.loaded?.source.kind;
  const source = before.loaded?.source;
  if (source?.kind === 'sample' && !useLesson.getState().open)
    visited.set(source.id, { source, original: before.loaded!.original });
  latest++;
  useLoading.setState(({ kept }) => ({
    task: undefined,
    kept: kind && kind !== 'sample' && before.loaded!.data.n > 1 ? { ...kept, [kind]: before } : kept,
  }));
  showMessage(undefined);
  useWork.setState(work);
}

export function openSample(id: SampleId): Promise<boolean> {
  const { k, size, preparation } = SAMPLES[id];
  return load({
    source: { kind: 'sample', id, size },
    ...visited.get(id),
    preparation: { ...DEFAULT_PREPARATION, ...preparation },
    settings: () => ({ k, metric: 'euclidean', target: 'none' }),
  });
}

export function changePreparation(changes: Partial<Preparation>): Promise<boolean> {
  const { source, original, preparation } = useWork.getState().loaded!;
  return load({ source, original, preparation: { ...preparation, ...changes } });
}

async function obtain(source: Source): Promise<DataSet> {
  if (source.kind === 'drawing') return pointsToDataSet(source.points, 'Your drawing');
  if (source.kind === 'file') return read(source.upload);
  const { name, size } = SAMPLES[source.id];
  if (isShape(source.id)) return generateShape(source.id, source.size ?? size!, name);

  const response = await fetch(`samples/${source.id}.csv`).catch(() => undefined);
  if (!response?.ok)
    throw new InputError(`The ${name} sample could not be loaded. Check the connection and try again.`);
  return read({ file: new File([await response.blob()], name), options: {} });
}

const read = (upload: Upload) => withReader((api) => api.read(upload));
