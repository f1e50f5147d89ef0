import { writeLink, type Link } from '../../saving/link.ts';
import { attempt } from '../attempt.ts';
import { useLesson } from '../lesson.ts';
import { useLoading } from '../loading.ts';
import { currentPosition } from '../place.ts';
import { usePlayback } from '../playback.ts';
import { useStage } from '../stage.ts';
import { useView } from '../view.ts';
import { useWork } from '../work.ts';

const WRITTEN = 'grasp-explorer/1/address';
/** Browsers refuse an address that changes more often than a few times a second. */
const PAUSE_MS = 350;

/** What is on show, as a link. It never holds a user's table. */
export function currentLink(): Link {
  const { loaded, settings } = useWork.getState();
  const { isPresenting, isEmbedded } = useView.getState();
  const { open } = useLesson.getState();
  const { source, preparation } = loaded!;
  return {
    source: source.kind === 'file' ? { kind: 'file' } : source,
    preparation,
    settings,
    place: {
      ...currentPosition(),
      present: isPresenting,
      embed: isEmbedded,
      lesson: open?.id,
      slide: 1 + (open?.slide ?? 0),
    },
  };
}

/** Whether the address is one that this tab wrote, rather than one from elsewhere. */
export function isOwnAddress(): boolean {
  return attempt(() => sessionStorage.getItem(WRITTEN)) === location.hash;
}

export function writeAddress(): void {
  if (!useWork.getState().loaded || useLoading.getState().task) return;
  const hash = writeLink(currentLink());
  if (hash !== location.hash) attempt(() => history.replaceState(null, '', hash));
  if (!useView.getState().isEmbedded) attempt(() => sessionStorage.setItem(WRITTEN, hash));
}

/** A change is written once the work at hand is done, and quick successive ones at intervals. */
export function followWithAddress(): void {
  let timer: number | undefined;
  let last = -Infinity;
  const schedule = () => {
    timer ??= window.setTimeout(
      () => {
        [timer, last] = [undefined, performance.now()];
        writeAddress();
      },
      Math.max(0, last + PAUSE_MS - performance.now()),
    );
  };
  for (const store of [useWork, usePlayback, useStage, useView, useLesson, useLoading])
    store.subscribe(schedule);
  schedule();
}
