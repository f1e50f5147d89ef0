import { range } from 'd3';
import { afterEach, expect, test, vi } from 'vitest';
import { featuresOf } from './literal/cases.ts';
import { Problem } from './problem.ts';

const LINE = featuresOf(range(2000).map((i) => [i]));
const EUCLIDEAN = { metric: 'euclidean' };

afterEach(() => vi.restoreAllMocks());

/** Small spaces share a memory of 512 pages, which is never refused here. */
function limitMemory(megabytes) {
  const { Memory } = WebAssembly;
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function ({ initial }) {
    if (initial > 16 * megabytes && initial !== 512) throw new RangeError('out of memory');
    return new Memory({ initial });
  });
}

test('the matrix is kept for as long as the dissimilarity stays', () => {
  const problem = new Problem(LINE, EUCLIDEAN, 50);
  expect(problem.under({ ...EUCLIDEAN, k: 7 }).matrix).toBe(problem.matrix);
  const other = problem.under({ metric: 'cosine' });
  expect(other.matrix).not.toBe(problem.matrix);
  expect(other.sample).toEqual(problem.sample);
});

test('where memory is short the sample shrinks until it fits, unless all objects were asked for', () => {
  limitMemory(5);
  const problem = new Problem(LINE, EUCLIDEAN, 'auto');
  expect(problem.matrix.n).toBe(500);
  expect(problem.matrix.at(0, 499)).toBe(problem.sample[499] - problem.sample[0]);
  expect(() => new Problem(LINE, EUCLIDEAN, 'all').matrix).toThrow('no room');
});

test('a part has its own objects’ values and dissimilarities, also where it overwrites another', () => {
  const problem = new Problem(featuresOf(range(20).map((i) => [i * i])), EUCLIDEAN);
  let part;
  for (const places of [
    [0, 9, 19],
    [1, 2, 4],
    [3, 5, 6, 7],
    [8, 10],
  ]) {
    part = problem.part(places, part);
    const values = places.map((i) => i * i);
    expect([...part.solved.values]).toEqual(values);
    for (const [at, value] of values.entries()) {
      const distances = values.map((other) => Math.abs(other - value));
      expect([...part.matrix.row(at)]).toEqual(distances);
      expect(part.matrix.largestOf[at]).toBe(Math.max(...distances));
    }
  }
});
