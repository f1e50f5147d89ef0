import type { Features } from '../problem/features.ts';
import { MemoryError } from '../problem/kernel/space.ts';
import { Problem } from '../problem/problem.ts';
import {
  copyToSend,
  isFeatures,
  type Reply,
  type Request,
  type Send,
  type StartRequest,
} from './protocol.ts';
import type { Keep } from './session.ts';

/** A plain or async function. If it gives a generator, that is run in slices, and may yield the share done. */
export type Task = (inputs: never, report: (share: number) => void) => unknown;

type Work = Generator<unknown, unknown>;

/** A request waits for at most one slice of each task that is under way. */
const SLICE_MS = 10;
const LEAST_REPORTED_CHANGE = 0.02;

/**
 * What a worker does. Tasks take turns wherever they yield. A matrix has one scratch space, so a task on a `problem`
 * must not use a `Partition` across a yield.
 *
 * `pause` resolves once waiting messages have had their turn.
 */
export function serve(
  tasks: Record<string, Task>,
  send: Send<Reply>,
  pause: () => Promise<void>,
): (request: Request) => void {
  const data = new Map<string, Features>();
  const problems = new Map<string, SharedProblem>();
  const sessions = new Map<string, { last?: Promise<void>; kept?: unknown }>();
  const wanted = new Set<number>();

  function start(request: StartRequest): void {
    const { id, name, problem: spec, session: sessionKey } = request;
    const inputs = { ...request.values };
    // Looked up at once, since the pool may have them forgotten while the task waits.
    for (const [input, key] of Object.entries(request.data)) inputs[input] = data.get(key);
    const features = spec && data.get(spec.features)!;
    const shared =
      spec &&
      entryOf(
        problems,
        spec.key,
        () => new SharedProblem(() => new Problem(features!, spec.dissimilarity, spec.sampleSize)),
      );
    const session = sessionKey ? entryOf(sessions, sessionKey, () => ({})) : {};
    const keep: Keep = <Kept>(make: () => Kept) => (session.kept ??= make()) as Kept;

    let reported = 0;
    const report = (share: number) => {
      if (Math.abs(share - reported) >= LEAST_REPORTED_CHANGE)
        send({ type: 'progress', id, share: (reported = share) });
    };
    const inSlices = async (work: Work) => {
      for (let deadline = performance.now() + SLICE_MS; wanted.has(id);) {
        const { done, value } = work.next();
        if (done) return value;
        if (typeof value === 'number') report(value);
        if (performance.now() < deadline) continue;
        await pause();
        deadline = performance.now() + SLICE_MS;
      }
      return undefined;
    };
    const perform = async () => {
      try {
        const problem = shared && (await inSlices(shared.built()));
        const given =
          wanted.has(id) && (await tasks[name]({ ...inputs, problem, session: keep } as never, report));
        const answer = isWork(given) ? await inSlices(given) : given;
        const [copy, transfer] = isFeatures(answer) ? copyToSend(answer) : [answer];
        send(wanted.has(id) ? { type: 'done', id, answer: copy } : { type: 'cancelled', id }, transfer);
      } catch (thrown) {
        const { name: kind, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
        send({ type: 'failed', id, name: kind, message });
      }
      wanted.delete(id);
    };
    wanted.add(id);
    session.last = session.last ? session.last.then(perform) : perform();
  }

  return (request) => {
    if (request.type === 'start') start(request);
    else if (request.type === 'cancel') wanted.delete(request.id);
    else if (request.type === 'hold') data.set(request.key, request.data);
    else for (const held of [data, problems, sessions]) held.delete(request.key);
  };
}

/** A problem whose matrix is built by whichever tasks need it, each going on where the last left off. */
class SharedProblem {
  private building?: Generator<number, Problem>;
  private problem?: Problem;

  constructor(private readonly make: () => Problem) {}

  *built(): Generator<number, Problem> {
    while (!this.problem) {
      // It is put back only if it has not thrown, so that the next task tries afresh.
      const { building = this.build() } = this;
      this.building = undefined;
      const step = building.next();
      if (step.done) this.problem = step.value;
      else {
        this.building = building;
        yield step.value;
      }
    }
    return this.problem;
  }

  private *build(): Generator<number, Problem> {
    const problem = this.make();
    const { n } = problem.solved;
    yield* problem.build();
    // The page would take the labels of a smaller sample for those of the objects that it asked about.
    if (problem.solved.n < n) throw new MemoryError('there is no room for the matrix.');
    return problem;
  }
}

function isWork(value: unknown): value is Work {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function entryOf<Entry>(map: Map<string, Entry>, key: string, make: () => NoInfer<Entry>): Entry {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
