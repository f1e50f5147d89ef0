import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEARCH_FIELDS } from '../settings/search.ts';
import { forAll, instance, tables } from './literal/cases.ts';

test.each(Object.keys(SEARCH_FIELDS.metric.choices))('%s agrees with its definition', (metric) => {
  const cell = fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10);
  forAll(tables(cell, 21, 11), (rows) => {
    const { d, matrix } = instance(rows, metric);
    const gaps = d.flatMap((row, i) => row.map((value, j) => Math.abs(matrix.at(i, j) - value)));
    expect(Math.max(...gaps)).toBeLessThan(1e-12);
  });
});

test('opposite profiles are far apart under Pearson and alike under its absolute form', () => {
  const rows = [
    [1, 2, 3],
    [6, 4, 2],
  ];
  expect(instance(rows, 'pearson').matrix.at(0, 1)).toBeCloseTo(2, 14);
  expect(instance(rows, 'abs-pearson').matrix.at(0, 1)).toBeCloseTo(0, 14);
});

test('a constant row is uncorrelated with every other, even one like it', () => {
  const { matrix } = instance(
    [
      [0.1, 0.1, 0.1],
      [0.1, 0.1, 0.1],
      [1, 2, 4],
    ],
    'pearson',
  );
  expect([matrix.at(0, 0), matrix.at(0, 1), matrix.at(0, 2)]).toEqual([0, 1, 1]);
});
