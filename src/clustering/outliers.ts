import { mean, median, minIndex, quantile, range, sort, union } from 'd3';
import { runnerUpOf, silhouetteOf } from '../analysis/assessment.ts';
import type { DataSet } from '../data/data-set.ts';
import { log2 } from '../data/log2.ts';
import { placeIn } from '../data/side.ts';
import { computeMatrix, measureTo } from '../problem/dissimilarity.ts';
import { columnOf, type Features, rowOf, selectRows, stacked, totalOf } from '../problem/features.ts';
import { nearestPlaces } from '../problem/neighbours.ts';
import { thin } from '../problem/sampling.ts';
import { type Labels, membersOf } from '../problem/solution.ts';
import type { Metric } from '../settings/search.ts';
import { formatList, quote } from '../text/format.ts';

/** An object that was set aside, and the cluster that it is nearest to. */
export interface Outlier {
  id: string;
  /** In the table that was read. */
  place: number;
  cluster: number;
  silhouette?: number;
  runnerUp?: number;
}

const FEWEST_OBJECTS = 6;
const MOST_OUTLIERS = 20;
const [MOST_COMPARED, MOST_SUSPECTS] = [400, 40];

/** Samples with almost no reads. Once normalised for depth they are noise, which distances cannot tell from a small group. */
export function failedLibraries(counts: Features): number[] {
  const totals = range(counts.n).map((i) => totalOf(rowOf(counts, i)));
  const depths = totals.map((total) => log2(1 + total));
  const usual = median(depths)!;
  const spread = 1.4826 * median(depths, (depth) => Math.abs(depth - usual))!;
  const shallow = range(counts.n).filter((i) => usual - depths[i] > Math.max(log2(10), 3.5 * spread));
  // Empty samples are all alike, and would be the most stable cluster of all, however many they are.
  const failed = union(
    range(counts.n).filter((i) => totals[i] === 0),
    shallow.length <= counts.n / 4 ? sort(shallow, (i) => totals[i]).slice(0, MOST_OUTLIERS) : [],
  );
  return counts.n - failed.size >= 4 ? [...failed] : [];
}

/**
 * Objects whose nearest neighbour is farther than the median distance, and three times as far as that of most objects.
 * From 30 objects on, the second nearest is used instead, so that a pair of outliers is found too.
 */
export function farFromAll(data: Features, metric: Metric): number[] {
  const { n } = data;
  if (n < FEWEST_OBJECTS) return [];
  const compared = thin(range(n), MOST_COMPARED);
  const matrix = computeMatrix(selectRows(data, compared), metric);
  const rank = n >= 30 ? 2 : 1;
  const gapIn = (row: Float64Array, own: number) => nearestPlaces(row, rank, own).distances[rank - 1];
  // Each sorted row starts with the object itself.
  const sorted = compared.map((_, at) => matrix.row(at).toSorted());
  const usual = median(sorted, (row) => middleOf(row.subarray(1)))!;
  // In discrete data most objects have a duplicate, so the quantile may be 0. Half the usual distance is used then.
  const near = quantile(sorted, 0.8, (row) => row[rank])! || usual / 2;
  const limit = Math.max(usual, 3 * near);

  const toAll = measureTo(range(n), data, metric);
  const medoid = compared[minIndex(compared, (_, at) => totalOf(matrix.row(at)))];
  const fromMedoid = toAll(medoid).slice();
  const isFarFromFirst = (i: number, count: number) =>
    gapIn(toAll(i, 0, count).subarray(0, count), i) > limit;
  // Test against the first few objects before all of them, since that rules out most candidates.
  const far = sort(range(n), (i) => -fromMedoid[i])
    .slice(0, MOST_SUSPECTS)
    .filter((i) => limit > 0 && isFarFromFirst(i, compared.length) && isFarFromFirst(i, n));
  return far.length <= mostOutliers(n) ? far : [];
}

function middleOf(sorted: Float64Array): number {
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const MOST_FEATURES_APART = 50;
/** How far a value must lie from the next, as a multiple of the range of all the other values. */
const WILD = 4;

/** Single extreme values that would dominate their feature's range. In a small table `farFromAll` may miss their objects. */
export function wildCells(data: Features): { object: number; feature: number }[] {
  if (data.n < 8 || data.width > MOST_FEATURES_APART) return [];
  const found = range(data.width).flatMap((feature) => {
    const column = columnOf(data, feature);
    const sorted = column.toSorted();
    // With few distinct values, a rare one is not an outlier.
    if (new Set(sorted).size < 6) return [];
    const [first, second, last, lastButOne] = [0, 1, -1, -2].map((at) => sorted.at(at)!);
    const wild =
      last - lastButOne > WILD * (lastButOne - first)
        ? last
        : second - first > WILD * (last - second)
          ? first
          : NaN;
    return Number.isNaN(wild) ? [] : { object: column.indexOf(wild), feature };
  });
  return new Set(found.map(({ object }) => object)).size <= mostOutliers(data.n) ? found : [];
}

/** If more objects than this are isolated, the data has a long tail, and none counts as an outlier. */
function mostOutliers(n: number): number {
  return Math.min(MOST_OUTLIERS, Math.max(1, n / 15));
}

const MOST_MEMBERS_COMPARED = 200;

/** Gives each object that was set aside the cluster whose members are nearest on average. */
export function placeOutliers(data: DataSet, labels: Labels, metric: Metric): Outlier[] {
  const { aside } = data;
  if (!aside) return [];
  const thinned = membersOf(labels, new Set(labels).size).map((members) =>
    thin(members, MOST_MEMBERS_COMPARED),
  );
  const known = selectRows(data, thinned.flat());
  const measure = measureTo(range(known.n), stacked(known, aside), metric);
  const ones = thinned.map(() => 1);
  return aside.rows.ids.map((id, at) => {
    const distances = measure(known.n + at);
    let next = 0;
    const means = thinned.map(({ length }) => mean(distances.subarray(next, (next += length)))!);
    const cluster = Math.max(0, minIndex(means));
    return {
      id,
      place: placeIn(aside.rows, at),
      cluster,
      silhouette: silhouetteOf(means, ones, cluster, 1),
      runnerUp: runnerUpOf(means, ones, cluster),
    };
  });
}

export function describeOutliers(outliers: Outlier[]): string | undefined {
  const each = outliers.map(({ id, cluster }) => `${quote(id)} (nearest to cluster ${cluster + 1})`);
  return each.length > 0
    ? `Set aside, and no member of any cluster: ${formatList(each, each.length, MOST_OUTLIERS)}.`
    : undefined;
}
