import type { Messages } from '../messages.ts';

/** Has the whole build kept for use without a network, and offers a newer one when it has been fetched. */
export async function keepOffline(messages: Messages, saveWork: () => Promise<boolean>): Promise<void> {
  // Without a secure address, or with storage forbidden, the page simply needs its server.
  const registration = await Promise.resolve()
    .then(() => navigator.serviceWorker.register('sw.js'))
    .catch(() => undefined);
  if (!registration) return;
  const reload = async () => {
    if (await saveWork()) return reloadInto(registration.waiting);
    messages.warn(
      'Your work is not stored in this browser. Save a project, then close this tab and open the page again.',
    );
  };
  const offer = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      messages.tell('A new version is ready. Your work is kept.', {
        label: 'Reload',
        act: () => void reload(),
      });
  };
  const watch = () => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
  addEventListener('visibilitychange', () => void registration.update().catch(() => {}));
}

function reloadInto(waiting: ServiceWorker | null): void {
  // Another tab may have let the new version in already.
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
