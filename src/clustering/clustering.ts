import type { Assessment } from '../analysis/assessment.ts';
import type { Check } from './verdict/check.ts';
import type { DataSet } from '../data/data-set.ts';
import type { RunSpec } from '../methods/methods.ts';
import type { Preparation } from '../data/preparation.ts';

/** All that is known about the clustering on show. */
export interface Report extends RunSpec {
  original: DataSet;
  preparation: Preparation;
  data: DataSet;
  /** The objects that were solved, if not all. */
  sample?: number[];
  assessment: Assessment;
  /** Empty where the user gave none. */
  names: string[];
  iterations: number;
  /** Whether the iterations were ended by the clock or the user, rather than by a rule that repeats. */
  wasCutShort: boolean;
  /** Whether the user cancelled during post-optimisation, which no command can repeat. */
  wasInterrupted: boolean;
  /** If it is not the run's best: its rank in the pool, from 1. */
  poolRank?: number;
  /** Whether the labels are a project's, which the run did not repeat. */
  isSaved: boolean;
  check?: Check;
  /** NaN for objects outside the sample. */
  stability?: Float64Array;
}
