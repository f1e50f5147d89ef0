import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { runMethod } from '../methods/methods.ts';
import { Problem } from '../problem/problem.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';

test.each(['tabu', 'annealing'])(
  '%s comes within 1% of the lowest known value on Breast at k = 15',
  async (id) => {
    const original = await readDataSet({
      file: new File([readFileSync('public/samples/breast.csv')], ''),
      options: {},
    });
    const settings = { ...DEFAULT_SETTINGS, k: 15, iterations: 3 };
    const problem = new Problem(prepare(original, { ...DEFAULT_PREPARATION, missing: 'zero' }), settings);
    expect(runToEnd(runMethod(id, problem, settings)).best.objective / 57_318.303).toBeLessThan(1.01);
  },
);
