import { showMessage, showNews } from '../message.ts';
import { useWork } from '../work.ts';
import { writeAddress } from './address.ts';
import { storeWork } from './storage.ts';

/** Has the whole build kept for use without a network, and offers a newer one when it has been fetched. */
export async function keepOffline(): Promise<void> {
  // Without a secure address, or with storage forbidden, the page simply needs its server.
  const registration = await Promise.resolve()
    .then(() => navigator.serviceWorker.register('sw.js'))
    .catch(() => undefined);
  if (!registration) return;
  const offer = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      showNews('A new version is ready. Your work is kept.', {
        label: 'Reload',
        act: () => void reloadInto(registration.waiting),
      });
  };
  const watch = () => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
  addEventListener('visibilitychange', () => void registration.update().catch(() => {}));
}

async function reloadInto(waiting: ServiceWorker | null): Promise<void> {
  writeAddress();
  if (!(await storeWork()) && useWork.getState().loaded?.source.kind === 'file')
    return showMessage(
      'Your table is not stored in this browser. Save a project, then close this tab and open the page again.',
    );
  // Another tab may have let the new version in already.
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
