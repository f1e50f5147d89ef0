import { pairs, range, sum } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { featuresOf, forAll } from './literal/cases.ts';
import { alongPaths, dissimilarities } from './literal/literal.ts';
import { Problem } from './problem.ts';
import { randomStream } from './random.ts';

const PATHS = { metric: 'euclidean', paths: true };

/** Groups that are too far apart to be joined by nearest neighbours. */
function groups(n, seed, scale = 1) {
  const { unit } = randomStream(seed, 0);
  return range(n).map((i) => [scale * (unit() + 5 * (i % 3)), scale * unit()]);
}

test.each([1, 1e-100, 1e100])('lengths are those of the literal version, at a scale of %d', (scale) =>
  forAll(
    fc.tuple(fc.integer({ min: 2, max: 50 }), fc.nat()),
    ([n, seed]) => {
      const { matrix } = new Problem(featuresOf(groups(n, seed, scale)), PATHS);
      const expected = alongPaths(dissimilarities(groups(n, seed), 'euclidean'));
      const gaps = expected.flatMap((row, i) =>
        row.map((length, j) => Math.abs(matrix.at(i, j) / scale - length)),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-12);
    },
    15,
  ),
);

test('copies are at 0, however many, and still joined to the rest', () => {
  const rows = range(45).map((i) => [i % 3]);
  const { matrix } = new Problem(featuresOf(rows), PATHS);
  expect([...matrix.row(0)]).toEqual(rows.map(([x]) => expect.closeTo(x ** 0.25, 12)));
  expect([...new Problem(featuresOf([[1], [1], [1]]), PATHS).matrix.row(0)]).toEqual([0, 0, 0]);
});

test('the path on show has the length in the matrix, and a given matrix has the paths of its features', () => {
  const rows = groups(40, 1);
  const d = dissimilarities(rows, 'euclidean');
  const problem = new Problem({ ...featuresOf(d), isMatrix: true }, PATHS);
  const length = problem.matrix.at(0, 38);
  expect(length).toBeCloseTo(alongPaths(d)[0][38], 12);
  expect(sum(pairs(problem.paths.between(0, 38), (i, j) => d[i][j] ** 4)) ** 0.25).toBeCloseTo(length, 12);
});

test('an object outside the sample goes through its ten nearest in it', () => {
  const rows = groups(60, 2);
  const problem = new Problem(featuresOf(rows), PATHS, 40);
  const { sample } = problem;
  const d = dissimilarities(rows, 'euclidean');
  const within = alongPaths(sample.map((i) => sample.map((j) => d[i][j])));
  for (const object of range(60).filter((i) => !sample.includes(i))) {
    const direct = sample.map((j) => d[object][j]);
    const nearest = range(40)
      .sort((a, b) => direct[a] - direct[b])
      .slice(0, 10);
    const expected = range(40).map(
      (to) => Math.min(...nearest.map((via) => direct[via] ** 4 + within[via][to] ** 4)) ** 0.25,
    );
    expect([...problem.measure()(object)]).toEqual(expected.map((length) => expect.closeTo(length, 12)));
  }
});
