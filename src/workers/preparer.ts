import { project } from '../analysis/projection.ts';
import type { DataSet } from '../data/data-set.ts';
import { fingerprint } from '../data/fingerprint.ts';
import { prepare } from '../data/prepare.ts';
import { drowningRemark } from '../data/spread.ts';
import type { Preparation } from '../data/preparation.ts';

export const preparer = {
  async prepare(original: DataSet, preparation: Preparation) {
    const data = prepare(original, preparation);
    return {
      // Data that came out as it went in need not be copied back.
      data: data === original ? undefined : data,
      reading: fingerprint(original),
      projection: await project(data),
      drowning: drowningRemark(data),
    };
  },
};

export type Preparer = typeof preparer;
