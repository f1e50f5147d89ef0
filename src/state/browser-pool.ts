import { Pool } from '../workers/pool.ts';
import { startWorker } from '../workers/start-worker.ts';

/** The pool that the page gives `createApp`. Tests give it one that works in their own thread. */
export function browserPool(): Pool {
  return new Pool(startWorker, navigator.hardwareConcurrency);
}
