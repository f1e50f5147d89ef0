import { max, min, range, sum, variance } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnOf } from './features.ts';
import { surveyOf } from './survey.ts';

const CELL = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4) },
  { weight: 1, arbitrary: fc.constantFrom(0, NaN, Infinity, -Infinity) },
);

function expectPlainFigures(table) {
  const { features, ...whole } = surveyOf(table);
  const finite = [0, ...table.values.filter(Number.isFinite)];
  expect(whole).toEqual({
    least: min(finite),
    most: max(finite),
    largest: max(finite, Math.abs),
    hasGaps: table.values.some(Number.isNaN),
    hasMinusInfinity: table.values.includes(-Infinity),
  });
  for (const f of range(table.width)) {
    const column = columnOf(table, f);
    expect(features.leasts[f]).toBe(min(column) ?? Infinity);
    expect(features.mosts[f]).toBe(max(column) ?? -Infinity);
    expect(features.totals[f]).toBe(sum(column));
    expect(features.zeros[f]).toBe(column.filter((value) => value === 0).length);
    expect(features.gaps[f]).toBe(column.filter(Number.isNaN).length);
    const spread = column.every(Number.isFinite) ? (variance(column) ?? 0) : NaN;
    expect(features.variances[f].toFixed(6)).toBe(spread.toFixed(6));
  }
}

test('a survey has the plain figures of each feature, with gaps and infinities', () => {
  const tables = fc
    .record({ n: fc.integer({ min: 1, max: 7 }), width: fc.integer({ min: 1, max: 9 }) })
    .chain(({ n, width }) =>
      fc
        .array(CELL, { minLength: n * width, maxLength: n * width })
        .map((cells) => ({ n, width, values: Float64Array.from(cells) })),
    );
  fc.assert(fc.property(tables, expectPlainFigures), { seed: 1 });
});

test.each([
  [3001, 3],
  [3, 4099],
])('and so has that of %i objects by %i features, which go into the kernel in parts', (n, width) => {
  expectPlainFigures({
    n,
    width,
    values: Float64Array.from(range(n * width), (at) => ((at * at) % 101) - 30),
  });
});
