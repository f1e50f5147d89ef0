import { createStore, promisifyRequest, set } from 'idb-keyval';
import { attempt } from '../attempt.ts';

/** Records to write under their keys. One that is undefined is deleted. */
export type Writes = Iterable<[string, unknown]>;

export interface Database {
  readAll(): Promise<Map<string, unknown>>;
  /** Reads one record and writes what follows from it, all or nothing, with no other tab in between. */
  update(key: string, decide: (found: unknown) => Writes): Promise<void>;
  clear(): Promise<void>;
  /** Whether it can hold files, which stay on disk until they are read, or only bytes. */
  takesFiles(): Promise<boolean>;
}

export function openDatabase(): Database {
  const withStore = createStore('grasp-explorer', 'work');
  const underWay = new Set<IDBTransaction>();
  /** While the page is being left: its return, if there is one. */
  let away: Promise<unknown> | undefined;
  let takesFiles: Promise<boolean> | undefined;
  // WebKit freezes a transaction of a page that is being left, and every later visit would wait on it.
  addEventListener('pagehide', () => {
    away = new Promise((resolve) => addEventListener('pageshow', resolve, { once: true })).then(
      () => (away = undefined),
    );
    for (const transaction of underWay) attempt(() => transaction.abort());
  });

  async function transact<Result>(
    mode: IDBTransactionMode,
    use: (store: IDBObjectStore) => Result,
  ): Promise<Result> {
    await away;
    return withStore(mode, async (store) => {
      const { transaction } = store;
      underWay.add(transaction);
      try {
        const result = use(store);
        await promisifyRequest(transaction);
        return result;
      } finally {
        underWay.delete(transaction);
      }
    }).catch((error: unknown) => (away ? transact(mode, use) : Promise.reject(error)));
  }

  return {
    async readAll() {
      const [keys, values] = await transact('readonly', (store) => [store.getAllKeys(), store.getAll()]);
      return new Map((keys.result as string[]).map((key, at) => [key, values.result[at]]));
    },
    async update(key, decide) {
      await transact('readwrite', (store) => {
        const reading = store.get(key);
        reading.onsuccess = () => {
          try {
            for (const [each, record] of decide(reading.result))
              if (record === undefined) store.delete(each);
              else store.put(record, each);
            // Now it needs nothing more of this page, which may be left at any moment.
            store.transaction.commit();
          } catch {
            store.transaction.abort();
          }
        };
      });
    },
    takesFiles: () => (takesFiles ??= tryToStoreFile()),
    async clear() {
      await transact('readwrite', (store) => store.clear());
    },
  };
}

/** A private window of WebKit refuses files, and may then never end the transaction. So the trial has a database of its own. */
async function tryToStoreFile(): Promise<boolean> {
  try {
    const trial = set('file', new Blob(['trial']), createStore('grasp-explorer-trial', 'trial'));
    return (await inTime(trial.then(() => true))) === true;
  } catch {
    return false;
  }
}

const PATIENCE_MS = 3000;

/** Storage that takes too long is not waited for. */
export function inTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return Promise.race([
    work,
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS, undefined)),
  ]);
}
