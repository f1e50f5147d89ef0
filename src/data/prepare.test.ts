import { expect, test } from 'vitest';
import { DEFAULT_PREPARATION } from './preparation.ts';
import { columnOf } from '../problem/features.ts';
import { featuresOf } from '../problem/literal/cases.ts';
import { log2 } from './log2.ts';
import { prepare, preparerOf } from './prepare.ts';
import { classesFrom, sideOf } from './side.ts';
import { drowningRemark } from './spread.ts';

function prepared(rows, changes) {
  const data = {
    ...featuresOf(rows),
    rows: sideOf(
      rows.map((_, i) => `o${i + 1}`),
      {
        classes: [
          classesFrom(
            'kind',
            rows.map((_, i) => 'abcdef'[i]),
          ),
        ],
      },
    ),
    columns: sideOf(rows[0].map((_, f) => `f${f + 1}`)),
    notes: [],
  };
  const result = prepare(data, { ...DEFAULT_PREPARATION, ...changes });
  expect([...data.values]).toEqual(rows.flat());
  return result;
}

const GAPPY = [
  [1, 5],
  [NaN, 6],
  [2, 7],
  [9, 8],
];

test.each([
  ['median', 2],
  ['mean', 4],
  ['zero', 0],
])('a gap filled by %s becomes %d, with a note', (missing, fill) => {
  const data = prepared(GAPPY, { missing });
  expect([...columnOf(data, 0)]).toEqual([1, fill, 2, 9]);
  expect(data.notes).toEqual([expect.stringMatching(/1 missing value .* “f1” of “o2”/)]);
});

test('dropping takes an object’s id and class with it', () => {
  const data = prepared(GAPPY, { missing: 'drop' });
  expect([data.rows.ids, data.rows.classes[0].names]).toEqual([
    ['o1', 'o3', 'o4'],
    ['a', 'c', 'd'],
  ]);
  expect([...data.values]).toEqual([1, 5, 2, 7, 9, 8]);
  expect(() => prepared([[NaN], [1]], { missing: 'drop' })).toThrow('would leave 1 of 2');
});

test.each([
  ['zscore', [-1, 0, 1]],
  ['mad', [-1.5, 0, 1.5]],
  ['range', [0, 0.5, 1]],
])('%s scales by column, and a constant column to zeros', (scale, expected) => {
  const data = prepared(
    [
      [3, 0.1],
      [6, 0.1],
      [9, 0.1],
    ],
    { scale },
  );
  expect([[...columnOf(data, 0)], [...columnOf(data, 1)]]).toEqual([expected, [0, 0, 0]]);
});

test('log2 agrees with the platform’s to rounding, and is exact at powers of two', () => {
  for (let value = 1e-310; value < 1e100; value *= 7.3)
    expect(log2(value) / Math.log2(value)).toBeCloseTo(1, 14);
  expect([0.125, 1, 2, 1024].map(log2)).toEqual([-3, 0, 1, 10]);
});

test('the most variable features are chosen after the logarithm and before scaling', () => {
  const rows = [
    [1023, 0, 3],
    [2047, 15, 3],
    [NaN, 255, 3],
    [1023, 15, 3],
  ];
  expect(prepared(rows, { topFeatures: 1 }).columns.ids).toEqual(['f1']);
  const data = prepared(rows, { transform: 'log2-plus-1', topFeatures: 1, scale: 'range' });
  expect([data.columns.ids, [...data.values]]).toEqual([['f2'], [0, 0.5, 1, 0.5]]);
  expect(data.notes[1]).toBe('Left out the 2 least variable features: “f3” and “f1”.');
  expect(() => prepared(rows, { transform: 'log2' })).toThrow(
    'of 0, which is “f2” of “o1”. Use log2(x + 1).',
  );
});

test('a feature that drowns the others is named until the data is scaled', () => {
  const rows = [
    [1, 100],
    [2, 300],
    [3, 200],
  ];
  expect(drowningRemark(prepared(rows, {}))).toContain('“f2” has over 99.9%');
  expect(drowningRemark(prepared(rows, { scale: 'zscore' }))).toBeUndefined();
});

test('an object with no values is left out, and one with some is filled', () => {
  const data = prepared(
    [
      [1, 5],
      [NaN, NaN],
      [NaN, 7],
      [3, 9],
    ],
    { dropEmpty: true },
  );
  expect(data.rows.ids).toEqual(['o1', 'o3', 'o4']);
  expect([...data.values]).toEqual([1, 5, 2, 7, 3, 9]);
  expect(data.notes[0]).toContain('no values: “o2”');
});

test('one depth brings each sample to the median total, and leaves an empty one empty', () => {
  const counts = [
    [1, 3],
    [4, 4],
    [12, 4],
    [0, 0],
  ];
  expect([...prepared(counts, { depth: 'objects' }).values]).toEqual([2, 6, 4, 4, 6, 2, 0, 0]);
  expect([
    ...prepared(
      [
        [1, 2, 8],
        [1, 2, 0],
      ],
      { depth: 'features' },
    ).values,
  ]).toEqual([2, 2, 4, 2, 2, 0]);
  expect(() =>
    prepared(
      [
        [1, -3],
        [2, 2],
      ],
      { depth: 'objects' },
    ),
  ).toThrow('“f2” of “o1” is negative');
});

test('the floor comes before the logarithm, and the most variable objects are chosen after it', () => {
  const data = prepared(
    [
      [-5, 8],
      [1024, 2048],
      [4, 64],
    ],
    { floor: 2, transform: 'log2', topObjects: 2 },
  );
  expect(data.rows.ids).toEqual(['o1', 'o3']);
  expect([...data.values]).toEqual([1, 3, 2, 6]);
});

test('along a curve, a gap is filled from its own object', () => {
  const rows = [
    [NaN, 1, NaN, NaN, 7, NaN],
    [NaN, NaN, 5, NaN, NaN, NaN],
    [0, 0, 0, 0, 0, 0],
    Array(6).fill(NaN),
  ];
  const { values } = prepared(rows, { missing: 'between' });
  expect([...values].map((value) => Number(value.toFixed(9)))).toEqual(
    [
      [1, 1, 3, 5, 7, 7],
      [5, 5, 5, 5, 5, 5],
      [0, 0, 0, 0, 0, 0],
      [1, 1, 3, 5, 5, 5],
    ].flat(),
  );
});

test('the highest value is that of the whole table', () => {
  expect([
    ...prepared(
      [
        [NaN, 38],
        [21, 30],
      ],
      { missing: 'highest' },
    ).values,
  ]).toEqual([38, 38, 21, 30]);
});

test('the steps that changed the data describe themselves, in their order, and the others say nothing', () => {
  const rows = [[NaN, NaN], ...GAPPY];
  expect(
    prepared(rows, { dropEmpty: true, transform: 'log2', topObjects: 9, topFeatures: 1, scale: 'range' })
      .steps,
  ).toEqual([
    '1 object with no values was left out.',
    '1 missing value was replaced by the feature’s median.',
    'Values were transformed to log2(x).',
    'The 1 feature of largest variance was kept.',
    'Each feature was scaled to the range 0 to 1.',
  ]);
});

test('a preparer takes the steps again only when one of them differs', () => {
  const data = prepared([[1], [2], [8]], {});
  const prepareOnce = preparerOf(data);
  const logged = prepareOnce({ ...DEFAULT_PREPARATION, transform: 'log2' });
  expect(prepareOnce({ ...DEFAULT_PREPARATION, transform: 'log2' })).toBe(logged);
  expect([...prepareOnce(DEFAULT_PREPARATION).values]).toEqual([1, 2, 8]);
  expect([...logged.values]).not.toEqual([1, 2, 8]);
});
