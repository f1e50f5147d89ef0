import { maxIndex, quantile, range } from 'd3';
import { formatCount } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import { nameAfter } from '../../problem/matching.ts';
import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import { Partition } from '../../problem/partition.ts';
import { isLower, sizesOf, type Labels, type Solution } from '../../problem/solution.ts';
import { SearchTree } from './tree.ts';

/** Far more than can be proved, except with very few or very many clusters. */
export const MOST_EXACT_OBJECTS = 200;

export function checkProvable(n: number): void {
  if (n <= MOST_EXACT_OBJECTS) return;
  throw new InputError(
    `An exact solution is out of reach for ${formatCount(n)} objects: at most ${MOST_EXACT_OBJECTS} are tried, and a few dozen can be proved.`,
  );
}

export interface Proof {
  best: Solution;
  isProved: boolean;
  nodes: number;
}

/**
 * The optimum by repetitive branch and bound: solve the last object alone, then the last two, and so on, so that
 * each optimum bounds what the objects not yet placed must cost among themselves.
 *
 * Each dissimilarity is first split into a shift, the same for all pairs, and the rest. What the shift costs depends
 * only on the clusters' sizes, and is bounded apart. That makes the bound far tighter when dissimilarities are alike.
 */
export function proveOptimum(
  matrix: DissimilarityMatrix,
  k: number,
  known: Solution,
  seconds: number,
): Proof {
  const { n } = matrix;
  checkProvable(n);
  const order = farthestFirst(matrix);
  const shift =
    quantile(
      order.flatMap((i) => range(i).map((j) => matrix.at(i, j))),
      0.6 / k,
    ) ?? 0;
  const weights = order.map((i) => Float64Array.from(order, (j) => matrix.at(i, j) - shift));
  const tree = new SearchTree(
    weights,
    k,
    1e-11 * (known.objective + shift),
    performance.now() + 1000 * seconds,
  );
  const isProved =
    known.objective === 0 ||
    (range(n - 1, 0, -1).every((first) => tree.solveTail(first)) && tree.solveAll(shift, known.objective));

  const labels = new Int32Array(n);
  order.forEach((object, place) => (labels[object] = tree.best[place]));
  const found = nameAfter(
    Partition.of(matrix, { k, model: 'min-sum' }, fillEmptyClusters(labels, k)).toSolution(),
    undefined,
    k,
  );
  const best = isLower(found.objective, known.objective) ? found : known;
  return { best, isProved, nodes: tree.nodes };
}

/** Objects that lie far apart are placed first, which settles the clusters' places early. */
function farthestFirst(matrix: DissimilarityMatrix): number[] {
  const order: number[] = [];
  let gaps = range(matrix.n).map((i) => matrix.at(0, i));
  while (order.length < matrix.n) {
    const next = maxIndex(gaps);
    gaps = gaps.map((gap, i) =>
      i === next ? -1 : Math.min(order.length > 0 ? gap : Infinity, matrix.at(next, i)),
    );
    order.push(next);
  }
  return order;
}

/** The tree may leave clusters empty. Giving one an object of its own never raises the objective. */
function fillEmptyClusters(labels: Labels, k: number): Labels {
  const sizes = sizesOf(labels, k);
  sizes.forEach((size, cluster) => {
    if (size > 0) return;
    const object = labels.findIndex((own) => sizes[own] > 1);
    sizes[labels[object]]--;
    labels[object] = cluster;
  });
  return labels;
}
