// Seeded tables with and without groups, for the tests and the benchmark.
import { range } from 'd3';
import { dataSetOf } from '../../data/data-set.ts';
import { prepare } from '../../data/prepare.ts';
import { bell } from '../../data/shapes.ts';
import { suggestStart } from '../suggest.ts';
import { solve } from '../../methods/grasp/search.ts';
import type { Features } from '../../problem/features.ts';
import { Problem } from '../../problem/problem.ts';
import { randomStream, type Random } from '../../problem/random.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { DEFAULT_SETTINGS } from '../../settings/search.ts';
import { check } from './check.ts';
import { chooseK } from './choose-k.ts';

type Row = (width: number, random: Random) => number[];

const normal: Row = (width, random) => range(width).map(() => bell(random));
const correlated: Row = (width, random) => {
  const shared = bell(random);
  return range(width).map((f) => (1 + (f % 3)) * shared + bell(random));
};

export const NOISE: Record<string, Row> = {
  uniform: (width, random) => range(width).map(() => random.unit()),
  normal,
  correlated,
  skewed: (width, random) => normal(width, random).map(Math.exp),
  'skewed and correlated': (width, random) => correlated(width, random).map((value) => Math.exp(value / 3)),
  'a slanted strip': (width, random) => {
    const along = random.unit();
    return range(width).map((f) => (f % 2 ? 3 : -3) * along + random.unit());
  },
};

const tableOf = (rows: number[][]): Features => ({
  n: rows.length,
  width: rows[0].length,
  values: Float64Array.from(rows.flat()),
});

export function noiseTable(kind: string, n: number, width: number, seed: number): Features {
  const random = randomStream(seed, width);
  return tableOf(range(n).map(() => NOISE[kind](width, random)));
}

/** Round groups of unit spread, whose centres are at least ten apart, and with many features farther. */
export function plantedTable(sizes: number[], width: number, seed: number) {
  const random = randomStream(seed, width);
  const centres: number[][] = [];
  while (centres.length < sizes.length) {
    const centre = range(width).map(() => Math.max(1, 14 / Math.sqrt(width)) * bell(random));
    if (centres.every((other) => Math.hypot(...centre.map((value, f) => value - other[f])) >= 10))
      centres.push(centre);
  }
  const groups = Int32Array.from(sizes.flatMap((size, group) => Array<number>(size).fill(group)));
  return {
    groups,
    features: tableOf([...groups].map((group) => centres[group].map((value) => value + bell(random)))),
  };
}

/** All that the page does with a table that has no classes. */
export function openAndCheck(features: Features, givenK?: number) {
  const original = dataSetOf(features);
  const { preparation, problem } = suggestStart(original);
  const data = prepare(original, preparation);
  const settings = { ...DEFAULT_SETTINGS, ...problem, iterations: 10 };
  settings.k = givenK ?? runToEnd(chooseK(data, { settings })).k;
  const { labels } = solve(new Problem(data, settings).matrix, settings).best;
  return { labels, k: settings.k, ...runToEnd(check(data, { settings }, labels)) };
}
