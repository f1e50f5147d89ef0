import { expose } from 'comlink';
import { project } from '../analysis/projection.ts';
import type { DataSet } from '../data/data-set.ts';
import { prepare } from '../data/prepare.ts';
import type { ReadOptions } from '../data/read/read.ts';
import type { Preparation } from '../settings/preparation.ts';

const api = {
  /** The reader is loaded only now, since the first screen does without it. */
  async read(file: File, options?: ReadOptions) {
    return (await import('../data/read/read.ts')).readDataSet(file, options);
  },
  prepare(original: DataSet, preparation: Preparation) {
    const data = prepare(original, preparation);
    return { data, projection: project(data) };
  },
};

export type DataApi = typeof api;

expose(api);
