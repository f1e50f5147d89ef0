import { SAMPLES } from '../../data/samples.ts';
import { readLink, type Link } from '../../saving/link.ts';
import type { Project } from '../../saving/project.ts';
import { makeSafe } from '../../saving/safe-settings.ts';
import { uploadFromLink } from '../../saving/uploads.ts';
import { areSame } from '../../settings/field.ts';
import { quote } from '../../text/format.ts';
import { explain, InputError } from '../../text/input-error.ts';
import { attempt } from '../attempt.ts';
import { awaitTable } from '../importing.ts';
import { useLesson } from '../lesson.ts';
import { openSample, prepareData, replaceWork, useLoading } from '../loading.ts';
import { showMessage, showNews, useMessage } from '../message.ts';
import { goToPosition } from '../place.ts';
import { useView } from '../view.ts';
import { isPreparedAs, useWork, type Source, type Work } from '../work.ts';
import { followWithAddress, isOwnAddress, writeAddress } from './address.ts';
import { keepSavedLabels } from './projects.ts';
import { restoreWorks, storeFromNowOn } from './storage.ts';

/** Puts the first work on show: that of the address, else the stored work, else the opening example. */
export async function arrive(): Promise<void> {
  const { hash } = location;
  const isEmbedded = new URLSearchParams(hash.slice(1)).get('embed') === '1';
  useView.setState({ isEmbedded });
  const isWanted = wantedBy(hash);
  const stored = isEmbedded ? [] : await restoreWorks(isWanted);
  const warning = useMessage.getState().text;
  for (const work of stored.toReversed()) replaceWork(work);

  // From the browser's history comes an address of the user's own table that this tab did not write.
  const isFound = !isOwnAddress() && hash !== '' && isWanted !== undefined && stored.length > 0;
  if (isFound)
    showNews(
      `The address holds no table, so this is ${quote(stored[0].loaded!.data.name)} from this browser’s storage.`,
    );
  if (hash !== '') await follow(hash, isFound || isOwnAddress());
  else if (stored.length === 0) await openSample('scattered');
  if (warning) showMessage(warning);
  keepSavedLabels();
  followWithAddress();
  if (!isEmbedded) storeFromNowOn();
  addEventListener('hashchange', ({ newURL }) => {
    const wanted = new URL(newURL).hash;
    if (wanted === '') writeAddress();
    else void follow(wanted, false);
  });
}

/** A bare address wants the latest work, and that of a table the one that was stored with the same settings. */
function wantedBy(hash: string): ((project: Project) => boolean) | undefined {
  if (hash === '') return () => true;
  const link = attempt(() => readLink(hash));
  if (link?.source?.kind !== 'file' || link.source.table) return undefined;
  return ({ source, settings, preparation }) =>
    source.kind === 'file' && areSame(settings, link.settings) && areSame(preparation, link.preparation);
}

async function follow(hash: string, isOwn: boolean): Promise<void> {
  const faults: (string | undefined)[] = [];
  const ensureWork = () => useWork.getState().loaded ?? openSample('scattered');
  try {
    const { fault, ...link } = readLink(hash);
    const { lesson, slide, present, embed } = link.place;
    faults.push(fault);
    useView.setState({ isPresenting: present, isEmbedded: embed });
    if (lesson || useLesson.getState().open) {
      await ensureWork();
      const { showSlide, leaveLesson } = await import('../teaching.ts');
      if (lesson) await showSlide(lesson, slide - 1);
      else leaveLesson();
    }
    if (link.source) faults.push(await openWork(link, isOwn));
    else await ensureWork();
    if (link.source || !lesson) goToPosition(link.place);
  } catch (error) {
    faults.push(explain(error));
    await ensureWork();
  }
  if (faults.some(Boolean)) showMessage(faults.filter(Boolean).join(' '));
  writeAddress();
}

/** Returns what was wrong with the link's settings, if anything. */
async function openWork(
  { source: linked, preparation, settings }: Link,
  isOwn: boolean,
): Promise<string | undefined> {
  const now = useWork.getState();
  let source: Source;
  if (linked!.kind !== 'file') source = linked!;
  else if (linked!.table) source = { kind: 'file', upload: await uploadFromLink(linked!.table) };
  else {
    const file = [now, useLoading.getState().kept.file].find((work) => work?.loaded?.source.kind === 'file');
    if (!isOwn || !file) {
      awaitTable({ settings, preparation });
      throw new InputError(
        'This link was made with a table that is not in it. Open the table, and it gets the link’s settings; or ask for the project file.',
      );
    }
    source = file.loaded!.source;
  }

  const isSameData =
    now.loaded &&
    (source === now.loaded.source ||
      (source.kind !== 'file' && describe(source) === describe(now.loaded.source)));
  const loaded =
    isSameData && isPreparedAs(now.loaded!, preparation)
      ? now.loaded!
      : await prepareData({ source, preparation, original: isSameData ? now.loaded!.original : undefined });
  const { n } = loaded.solved.data;
  const safe = isOwn && settings.k <= n ? { settings, fault: undefined } : makeSafe(settings, n);
  const work: Work = { loaded, settings: safe.settings };
  if (loaded !== now.loaded || !areSame(work.settings, now.settings)) replaceWork(work);
  return safe.fault;
}

function describe(source: Source): string {
  if (source.kind === 'sample') return `${source.id} ${source.size ?? SAMPLES[source.id].size}`;
  return source.kind === 'drawing' ? source.points.join(' ') : 'file';
}
