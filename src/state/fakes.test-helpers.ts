// The real workers' code and a database in this thread, as slow and as unreliable as a test wants them.
import { annotates, sortOut } from '../data/read/annotations.ts';
import { Previewer } from '../data/read/preview.ts';
import { readDataSet } from '../data/read/read.ts';
import { suggestStart } from '../clustering/suggest.ts';
import { TrialRunner } from '../experiments/trial.ts';
import { preparer } from '../workers/preparer.ts';
import { SolverSession } from '../workers/solver-session.ts';

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** `delay` gives the turns of the event loop that a call takes, and `fails` whether it fails. */
export function fakeServices({ delay = () => 0, fails = () => false } = {}, records = new Map()) {
  let busy = 0;
  const wait = async () => {
    busy++;
    for (let left = delay(); left >= 0; left--) await turn();
    busy--;
  };
  const worker = (api) => {
    let queue = Promise.resolve();
    const remote = new Proxy(api, {
      // A worker answers in the order that it was asked.
      get:
        (_, name) =>
        (...given) => {
          const answer = queue.then(wait).then(() => {
            if (!connection.isClosed && fails()) connection.close();
            if (connection.isClosed) throw new Error('a background worker stopped.');
            return api[name](...given);
          });
          queue = answer.catch(() => {});
          return answer;
        },
    });
    const connection = {
      isClosed: false,
      call: (ask) => ask(remote),
      close: () => (connection.isClosed = true),
    };
    return connection;
  };
  const reader = (previewer) => ({
    read: readDataSet,
    preview: (upload, column) => previewer.preview(upload, column, () => {}),
    annotates,
    sortOut,
    names: () => previewer.names(),
    accept: () => previewer.accept(),
  });
  return {
    records,
    workers: {
      solver: () => worker(new SolverSession()),
      preparer: () => worker(preparer),
      analysis: () => worker({ suggestStart, chooseK: () => 2 }),
      trial: () => worker(new TrialRunner()),
      reader: () => worker(reader(new Previewer())),
    },
    database: {
      readAll: () => wait().then(() => new Map([...records].sort(([a], [b]) => (a < b ? -1 : 1)))),
      takesFiles: async () => true,
      async update(key, decide) {
        await wait();
        if (fails()) throw new Error('full');
        for (const [each, record] of decide(records.get(key)))
          if (record === undefined) records.delete(each);
          else records.set(each, record);
      },
    },
    /** Resolves when no fake has had anything to do for a while, and `isDone`. */
    async rest(isDone = () => true) {
      for (let quiet = 0; quiet < 8; quiet = busy === 0 && isDone() ? quiet + 1 : 0) await turn();
    },
    turn,
  };
}
