import { clear, createStore, delMany, get, getMany, keys, set } from 'idb-keyval';
import { checkProject, type Project } from '../../saving/project.ts';
import type { FileStore } from '../../saving/uploads.ts';
import { attempt } from '../attempt.ts';
import { useDrawing } from '../drawing.ts';
import { useExperiments } from '../experiments.ts';
import { useClusterNames } from '../inspection.ts';
import { forgetOffer, useLesson } from '../lesson.ts';
import { useLoading } from '../loading.ts';
import { showMessage, showNews } from '../message.ts';
import { useRun } from '../run.ts';
import { useWork, type Work } from '../work.ts';
import { projectOf, workOf } from './projects.ts';

/** One tab's work: what is on show, and then the user's file and drawing if those are not. Each project has its version. */
interface TabRecord {
  version: 1;
  savedAt: number;
  projects: Project[];
}

const TAB = 'grasp-explorer/1/tab';
const MOST_CLOSED_TABS = 4;
const PAUSE_MS = 250;

const database = createStore('grasp-explorer', 'work');
/** Each tab writes only under a key of its own, so tabs cannot spoil each other's work. */
let ownKey: string | undefined;
let state: 'on' | 'off' | 'failing' = 'on';

const newKey = (kind: string) => `${kind}:${Date.now()}:${Math.random().toString(36).slice(2)}`;
const keysOfFiles = new WeakMap<File, string>();

/** A file is written once, however often the settings change. */
const FILES: FileStore = {
  async put(file) {
    const key = keysOfFiles.get(file) ?? newKey('file');
    keysOfFiles.set(file, key);
    if (!(await keys(database)).includes(key)) await set(key, file, database);
    return key;
  },
  async get(key, name) {
    const file = new File([await (await get<File>(key, database))!.arrayBuffer()], name);
    keysOfFiles.set(file, key);
    return file;
  },
};

/**
 * The work of this tab before its reload. A new tab gets the latest project that `isWanted`, and the latest table
 * and drawing of any tab. The work to show comes first, and what is damaged is skipped.
 */
export async function restoreWorks(isWanted?: (project: Project) => boolean): Promise<Work[]> {
  const earlier = attempt(() => sessionStorage.getItem(TAB));
  if (!earlier && !isWanted) return [];
  const records = await allRecords().catch(() => []);
  const own = records.find(({ key }) => key === earlier);
  const projects =
    own?.projects ??
    attempt(() =>
      latestOf(
        records.flatMap((record) => record.projects),
        isWanted!,
      ),
    ) ??
    [];
  const works: Work[] = [];
  for (const project of projects) {
    try {
      works.push(await workOf(checkProject(project, 'The stored work'), FILES));
    } catch {
      showMessage('Some work that was stored in this browser could not be restored.');
    }
  }
  // A duplicated tab has the same earlier key, which its twin still holds.
  if (own && works.length === projects.length && (await hold(own.key))) ownKey = own.key;
  return works;
}

function latestOf(projects: Project[], isWanted: (project: Project) => boolean): Project[] {
  const shown = projects.find(isWanted);
  if (!shown) return [];
  const others = ['file', 'drawing'].filter((kind) => kind !== shown.source.kind);
  return [shown, ...others.flatMap((kind) => projects.find(({ source }) => source.kind === kind) ?? [])];
}

export function storeFromNowOn(): void {
  let timer = 0;
  const schedule = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => void storeWork(), PAUSE_MS);
  };
  for (const store of [useWork, useClusterNames, useExperiments, useDrawing]) store.subscribe(schedule);
  useRun.subscribe((run, before) => run.status !== before.status && schedule());
  addEventListener('visibilitychange', () => void storeWork());
  schedule();
}

let writing = Promise.resolve(true);

/** Whether the work is safely stored. */
export function storeWork(): Promise<boolean> {
  writing = writing.then(async () => {
    if (state === 'off') return false;
    try {
      await write();
      state = 'on';
    } catch {
      // Samples and drawings are whole in the address, so only a file is worth the warning.
      if (state === 'on' && useWork.getState().loaded?.source.kind === 'file') {
        showMessage(
          'This browser’s storage is full or forbidden, so your table will not survive a reload. Save a project to keep it.',
        );
        state = 'failing';
      }
      return false;
    }
    return true;
  });
  return writing;
}

export async function clearStorage(): Promise<void> {
  state = 'off';
  await writing;
  forgetOffer();
  await clear(database);
  showNews('The stored work is cleared. This tab stores nothing more until it is reloaded.');
}

async function write(): Promise<void> {
  const shown = useLesson.getState().own?.work ?? useWork.getState();
  const source = shown.loaded?.source;
  if (!source || (source.kind === 'drawing' && source.points.length < 2)) return;
  const others = Object.values(useLoading.getState().kept).filter(
    ({ loaded }) => loaded!.source.kind !== source.kind && loaded!.data.n > 1,
  );
  const projects = await Promise.all([shown, ...others].map((work) => projectOf(work, FILES)));
  if (!ownKey) await hold((ownKey = newKey('tab')));
  await set(ownKey, { version: 1, savedAt: Date.now(), projects } satisfies TabRecord, database);
  attempt(() => sessionStorage.setItem(TAB, ownKey!));
  await prune();
}

/** Newest first. Records of a later version are left alone. */
async function allRecords() {
  const tabs = (await keys<string>(database)).filter((key) => key.startsWith('tab:'));
  const records = (await getMany<TabRecord | undefined>(tabs, database)).flatMap((record, at) =>
    record?.version === 1 ? { ...record, key: tabs[at] } : [],
  );
  return records.sort((a, b) => b.savedAt - a.savedAt);
}

/** Takes a lock for as long as this tab lives. False if another tab has it, or the browser has no locks. */
function hold(key: string): Promise<boolean> {
  return new Promise((resolve) => {
    const keep = (lock: Lock | null) => (resolve(lock !== null), lock && new Promise(() => {}));
    Promise.resolve()
      .then(() => navigator.locks.request(key, { ifAvailable: true }, keep))
      .catch(() => resolve(false));
  });
}

let hasPruned = false;

/** Once a visit: drops the oldest closed tabs' work, and the files that no work refers to. */
async function prune(): Promise<void> {
  if (hasPruned) return;
  hasPruned = true;
  const open = new Set((await navigator.locks?.query())?.held?.map(({ name }) => name));
  const records = await allRecords();
  const closed = records.filter(({ key }) => key !== ownKey && !open.has(key));
  // Visits that only looked at samples must not push out the user's own data.
  const withOwnData = closed.filter(({ projects }) =>
    projects.some(({ source }) => source.kind !== 'sample'),
  );
  const dropped = closed
    .slice(1)
    .filter((record) => !withOwnData.slice(0, MOST_CLOSED_TABS).includes(record));
  const inUse = JSON.stringify(
    records
      .filter((record) => !dropped.includes(record))
      .map(({ projects }) => projects.map(({ source }) => source)),
  );
  // Another tab may have written a file this minute, and be about to refer to it.
  const isUnused = (key: string) =>
    key.startsWith('file:') && !inUse.includes(key) && Number(key.split(':')[1]) < Date.now() - 60_000;
  await delMany(
    [...dropped.map(({ key }) => key), ...(await keys<string>(database)).filter(isUnused)],
    database,
  );
}
