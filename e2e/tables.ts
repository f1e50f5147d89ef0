// Seeded tables whose truth is known.
import { range } from 'd3';
import { bell } from '../src/data/shapes.ts';
import { randomStream } from '../src/problem/random.ts';

const random = randomStream(14, 0);
const csv = (header, rows) => [header, ...rows].join('\n');

export const THREE_GROUPS_CSV = csv(
  'x,y',
  [
    [60, 0, 0],
    [20, 14, 3],
    [8, 6, 15],
  ].flatMap(([size, x, y]) => range(size).map(() => [x + bell(random), y + bell(random)])),
);

export const NOISE_CSV = csv(
  'a,b,c',
  range(120).map(() => range(3).map(random.unit)),
);

const SAMPLES = range(12).map((at) => ({
  name: `${'ABC'[at % 3]}${1 + Math.floor(at / 3)}`,
  group: at % 3,
  depth: 0.5 + random.unit(),
}));

/** 1,200 genes by 12 samples. In each of three groups of samples, another hundred genes are high. */
export const COUNTS_CSV = csv(
  ['gene', ...SAMPLES.map(({ name }) => name)],
  range(1200).map((gene) => {
    const level = Math.exp(4 + 2 * bell(random));
    const countIn = ({ group, depth }) =>
      Math.round(level * depth * (Math.floor(gene / 100) === group ? 8 : 1) * Math.exp(bell(random) / 5));
    return [`gene${gene + 1}`, ...SAMPLES.map(countIn)];
  }),
);

export const SAMPLE_SHEET_CSV = csv(
  'sample,group,age',
  SAMPLES.map(({ name, group }, at) => [
    name.toLowerCase(),
    ['liver', 'lung', 'skin'][group],
    30 + 2.5 * at,
  ]).toReversed(),
);
