import { expect, test } from 'vitest';
import { forAll, instance, problems } from './literal/cases.ts';
import * as literal from './literal/literal.ts';
import { Partition } from './partition.ts';

function expectConsistent(partition, d) {
  const labels = [...partition.labels];
  expect(partition.objective).toBeCloseTo(literal.objective(d, labels), 9);
  partition.sizes.forEach((size, g) => {
    expect(size).toBe(labels.filter((label) => label === g).length);
    const gaps = d.map((row, i) =>
      row.reduce((sum, x, j) => sum - (labels[j] === g ? x : 0), partition.cost(i, g)),
    );
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-9);
  });
}

test('objective, sizes and totals equal recomputed ones after every move', () => {
  forAll(problems(19), ({ rows, k, first, second }) => {
    const { d, matrix } = instance(rows, 'euclidean');
    const partition = Partition.of(matrix, k, Int32Array.from(first));
    expectConsistent(partition, d);
    second.forEach((to, object) => {
      if (to !== first[object]) partition.move(object, to);
      expectConsistent(partition, d);
    });
  });
});

test('a fork can become any clustering without disturbing its original', () => {
  forAll(problems(19), ({ rows, k, first, second }) => {
    const { d, matrix } = instance(rows, 'euclidean');
    const partition = Partition.of(matrix, k, Int32Array.from(first));
    const fork = partition.fork();
    fork.become(Int32Array.from(second));
    expect([[...partition.labels], [...fork.labels]]).toEqual([first, second]);
    expectConsistent(partition, d);
    expectConsistent(fork, d);
  });
});

test('isolating a far outlier leaves the small dissimilarities intact', () => {
  const { matrix } = instance([[1e-12], [3e-12], [1e12], [7e-12]], 'cityblock');
  const partition = Partition.of(matrix, 2, Int32Array.of(0, 0, 1, 1));
  partition.move(3, 0);
  expect(partition.objective * 1e12).toBeCloseTo(12, 9);
});
