import { createStore, promisifyRequest } from 'idb-keyval';
import { attempt } from '../attempt.ts';

/** Records to write under their keys. One that is undefined is deleted. */
export type Writes = Iterable<[string, unknown]>;

export interface Database {
  readAll(): Promise<Map<string, unknown>>;
  /** Reads one record and writes what follows from it, all or nothing, with no other tab in between. */
  update(key: string, decide: (found: unknown) => Writes): Promise<void>;
  clear(): Promise<void>;
}

export function openDatabase(): Database {
  const withStore = createStore('grasp-explorer', 'work');
  const underWay = new Set<IDBTransaction>();
  let isLeaving = false;
  // WebKit freezes a transaction of a page that is being left, and every later visit would wait on it.
  addEventListener('pagehide', () => {
    isLeaving = true;
    for (const transaction of underWay) attempt(() => transaction.abort());
  });
  addEventListener('pageshow', () => (isLeaving = false));

  async function transact<Result>(
    mode: IDBTransactionMode,
    use: (store: IDBObjectStore) => Result,
  ): Promise<Result> {
    if (isLeaving) throw new Error('The page is being left.');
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
    });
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
    async clear() {
      await transact('readwrite', (store) => store.clear());
    },
  };
}
