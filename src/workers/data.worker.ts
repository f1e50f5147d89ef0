import { expose } from 'comlink';
import { project } from '../analysis/projection.ts';
import type { DataSet } from '../data/data-set.ts';
import { prepare } from '../data/prepare.ts';
import { drowningRemark } from '../data/spread.ts';
import type { Preparation } from '../settings/preparation.ts';

const api = {
  prepare(original: DataSet, preparation: Preparation) {
    const data = prepare(original, preparation);
    // Data that came out as it went in need not be copied back.
    return {
      data: data === original ? undefined : data,
      projection: project(data),
      drowning: drowningRemark(data),
    };
  },
};

export type DataApi = typeof api;

expose(api);
