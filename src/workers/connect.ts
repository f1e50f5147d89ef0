import { wrap, type Remote } from 'comlink';

export interface Connection<Api> {
  /** Runs a call in the worker. It rejects if the worker dies or is closed first; Comlink alone would wait for ever. */
  call<Result>(use: (api: Remote<Api>) => Promise<Result>): Promise<Result>;
  close(): void;
  readonly isClosed: boolean;
}

export function connect<Api>(worker: Worker, onProgress?: (share: number) => void): Connection<Api> {
  const api = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  const listening = new AbortController();
  let failure: Error | undefined;
  const fail = (message: string) => {
    failure ??= new Error(message);
    worker.terminate();
    // Comlink holds on to a worker until its proxy is collected, and these listeners would keep the proxy alive.
    listening.abort();
    for (const reject of waiting) reject(failure);
  };
  worker.addEventListener(
    'error',
    (event) => {
      event.preventDefault();
      fail(`a background worker stopped${event.message ? ` (${event.message})` : ''}.`);
    },
    listening,
  );
  worker.addEventListener(
    'message',
    ({ data }: MessageEvent<{ progress?: number }>) => {
      if (data.progress !== undefined) onProgress?.(data.progress);
    },
    listening,
  );

  return {
    call: (use) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        use(api)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close: () => fail('the work was cancelled.'),
    get isClosed() {
      return failure !== undefined;
    },
  };
}

/** A worker that is started when first needed, and again after it has died or been closed. */
export class StandingWorker<Api> {
  private connection?: Connection<Api>;

  constructor(private readonly start: () => Connection<Api>) {}

  get(): Connection<Api> {
    if (!this.connection || this.connection.isClosed) this.connection = this.start();
    return this.connection;
  }

  close(): void {
    this.connection?.close();
  }
}

/** One call in a worker of its own, which the signal can end at any moment. */
export function callOnce<Api, Result>(
  worker: Connection<Api>,
  use: (api: Remote<Api>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.addEventListener('abort', () => worker.close());
  return worker.call(use).finally(() => worker.close());
}
