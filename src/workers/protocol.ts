import type { Features } from '../problem/features.ts';
import type { SampleSize } from '../problem/problem.ts';
import type { Dissimilarity } from '../settings/problem.ts';

/** Stands for a `Problem` among a task's inputs. The task gets the worker's own, with its matrix built. */
export interface ProblemSpec<Data = Features> {
  features: Data;
  dissimilarity: Dissimilarity;
  sampleSize: Exclude<SampleSize, 'auto'>;
}

export function problemSpec(
  features: Features,
  { metric, paths }: Dissimilarity,
  sampleSize: ProblemSpec['sampleSize'] = 'all',
): ProblemSpec {
  return { features, dissimilarity: { metric, paths }, sampleSize };
}

/** From the pool to a worker. What a worker holds between tasks goes by a key, and the pool decides for how long. */
export type Request =
  | { type: 'hold'; key: string; data: Features }
  | { type: 'forget'; key: string }
  | { type: 'cancel'; id: number }
  | StartRequest;

export interface StartRequest {
  type: 'start';
  id: number;
  name: string;
  values: Record<string, unknown>;
  /** The inputs that are data sets, by their keys. */
  data: Record<string, string>;
  problem?: ProblemSpec<string> & { key: string };
  session?: string;
}

/** From a worker to the pool. Each task ends with one reply that is not progress. */
export type Reply = { id: number } & (
  | { type: 'progress'; share: number }
  | { type: 'done'; answer: unknown }
  | { type: 'failed'; name: string; message: string }
  | { type: 'cancelled' }
);

export type Send<Message> = (message: Message, transfer?: ArrayBuffer[]) => void;

/** A worker, as the pool sees it: the browser's, Node's or a test's. */
export interface Thread {
  send: Send<Request>;
  end: () => void;
}

export type StartThread = (onReply: (reply: Reply) => void, onDeath: (cause?: string) => void) => Thread;

export function isFeatures(value: unknown): value is Features {
  return (
    value instanceof Object && 'width' in value && 'values' in value && value.values instanceof Float64Array
  );
}

/** One copy that is handed over is quicker than the two that cloning makes. */
export function copyToSend(data: Features): [copy: Features, transfer: ArrayBuffer[]] {
  const values = data.values.slice();
  return [{ ...data, values }, [values.buffer]];
}
