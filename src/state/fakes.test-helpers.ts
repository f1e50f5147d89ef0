// The real workers' code and a database in this thread, as slow and as unreliable as a test wants them.
import { Pool } from '../workers/pool.ts';
import { serve } from '../workers/serve.ts';
import { TASKS } from '../workers/tasks.ts';

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** `delay` gives the turns of the event loop that a task waits, and `fails` whether its worker dies of it. */
export function fakeServices(
  { delay = () => 0, fails = () => false, tasks = { ...TASKS, chooseK: () => ({ k: 2 }) } } = {},
  records = new Map(),
) {
  let busy = 0;
  const wait = async () => {
    busy++;
    for (let left = delay(); left >= 0; left--) await turn();
    busy--;
  };
  const threads = [];
  const startThread = (onReply, onDeath) => {
    const unanswered = new Set();
    const receive = serve(
      tasks,
      (reply) => {
        if (reply.type !== 'progress') unanswered.delete(reply.id);
        if (!thread.isEnded) onReply(structuredClone(reply));
      },
      () => (thread.isEnded ? new Promise(() => {}) : turn()),
    );
    let queue = Promise.resolve();
    const thread = {
      isEnded: false,
      requests: [],
      isBusy: () => !thread.isEnded && unanswered.size > 0,
      // A worker gets its messages in the order that they were sent.
      send(request) {
        const isStart = request.type === 'start';
        thread.requests.push(request);
        if (isStart) unanswered.add(request.id);
        queue = queue.then(isStart ? wait : undefined).then(() => {
          if (!thread.isEnded && isStart && fails(request)) thread.die();
          if (!thread.isEnded) receive(request);
        });
      },
      end: () => (thread.isEnded = true),
      die: () => onDeath(),
    };
    threads.push(thread);
    return thread;
  };
  const isQuiet = () => busy === 0 && !threads.some((thread) => thread.isBusy());
  return {
    records,
    threads,
    pool: new Pool(startThread, 2),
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
    rest: async (isDone = () => true) => {
      for (let quiet = 0; quiet < 8; quiet = isQuiet() && isDone() ? quiet + 1 : 0) await turn();
    },
    turn,
  };
}
