import { mean } from 'd3';
import { expect, test } from 'vitest';
import { featuresOf, forAll, problems } from '../../problem/literal/cases.ts';
import { dissimilarities } from '../../problem/literal/literal.ts';
import { Problem } from '../../problem/problem.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { DEFAULT_SETTINGS } from '../../settings/search.ts';
import { LINKAGES } from './linkages.ts';

const [X, Y, Z] = [
  [2.92, 5.62, 1.97, 7.52, 2.06, 9.64, 9.71, 0.54, 1.94, 1.27, 8.49],
  [8.71, 4.0, 1.8, 5.67, 8.51, 6.24, 7.87, 3.69, 2.14, 2.97, 9.65],
  [2.75, 6.13, 7.47, 9.21, 1.69, 6.07, 7.9, 0.85, 8.59, 4.93, 7.08],
];
const POINTS = X.map((x, i) => [x, Y[i], Z[i]]);
const SCIPY = {
  single: {
    heights: [
      1.170854, 1.379565, 2.308506, 2.451673, 2.882794, 3.369303, 3.985637, 4.206863, 4.467449, 5.123319,
    ],
    labels: '01210113221',
  },
  complete: {
    heights: [
      1.170854, 1.379565, 2.308506, 3.73774, 3.81227, 3.985637, 5.871525, 6.407956, 9.391555, 12.29893,
    ],
    labels: '01210330223',
  },
  average: {
    heights: [
      1.170854, 1.379565, 2.308506, 3.094706, 3.347532, 3.939257, 4.632469, 5.497422, 7.382038, 8.743384,
    ],
    labels: '01120223112',
  },
  ward: {
    heights: [
      1.170854, 1.379565, 2.308506, 3.397725, 3.843475, 3.985637, 6.312506, 6.441398, 12.14641, 17.11785,
    ],
    labels: '01210330223',
  },
};

function run(linkage, rows, changes) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  return runToEnd(LINKAGES[linkage].run(new Problem(featuresOf(rows), settings), settings));
}

test.each(Object.entries(SCIPY))(
  '%s has the heights and the cut of SciPy',
  (linkage, { heights, labels }) => {
    const { tree, best } = run(linkage, POINTS, { k: 4 });
    expect(tree.map(({ height }) => height)).toEqual(heights.map((height) => expect.closeTo(height, 4)));
    expect(best.labels.join('')).toBe(labels);
  },
);

test('Ward does not square what is squared already', () => {
  expect(run('ward', POINTS, { k: 4, metric: 'sqeuclidean' }).best.labels.join('')).toBe(SCIPY.ward.labels);
});

test.each(Object.entries({ single: (d) => Math.min(...d), complete: (d) => Math.max(...d), average: mean }))(
  'among ties, each merge of %s joins two nearest clusters',
  (linkage, summarise) =>
    forAll(problems(14), ({ rows }) => {
      const d = dissimilarities(rows, 'cityblock');
      const between = (a, b) => summarise(a.flatMap((i) => b.map((j) => d[i][j])));
      const clusters = new Map(rows.map((_, i) => [i, [i]]));
      run(linkage, rows, { k: 1, metric: 'cityblock' }).tree.forEach(({ left, right, height }, place) => {
        const all = [...clusters.values()];
        expect(height).toBeCloseTo(
          Math.min(...all.flatMap((a, at) => all.slice(at + 1).map((b) => between(a, b)))),
          9,
        );
        expect(height).toBeCloseTo(between(clusters.get(left), clusters.get(right)), 9);
        clusters.set(rows.length + place, [...clusters.get(left), ...clusters.get(right)]);
        for (const node of [left, right]) clusters.delete(node);
      });
    }),
);
