import type { ProblemSpec } from './protocol.ts';
import type { Session } from './session.ts';

/** A task that the pool has been asked to run. */
export interface Call {
  id: number;
  name: string;
  values: Record<string, unknown>;
  problem?: ProblemSpec;
  session?: Session;
  /** False once it is answered or cancelled. A worker may still be busy with it. */
  isWanted: boolean;
  resolve: (answer: unknown) => void;
  reject: (error: unknown) => void;
  onProgress?: (share: number) => void;
}
