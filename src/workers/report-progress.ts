let reported = 0;

/**
 * Tells the page how far this worker has got, at every second per cent. A callback through Comlink's `proxy`
 * would need a port of its own, which nobody closes when the worker is ended.
 */
export function reportProgress(share: number): void {
  if (Math.abs(share - reported) >= 0.02) postMessage({ progress: (reported = share) });
}
