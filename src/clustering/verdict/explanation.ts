import { munkres } from 'munkres';
import { max, range, sort, sum } from 'd3';
import type { DataSet } from '../../data/data-set.ts';
import { type Classes, labelOf, placeIn } from '../../data/side.ts';
import type { Labels } from '../../problem/solution.ts';
import { profileFeatures } from '../markers.ts';
/** How clusters lie to classes, in objects. */
export interface Fit {
  /** Objects whose class is known. */
  known: number;
  classCount: number;
  /** Those that agree, when each cluster is paired with a class of its own. */
  paired: number;
  /** Those in the cluster that has most of their class, and those of the class that their cluster has most of. */
  withTheirClass: number;
  ofMainClass: number;
}

export function fitOf(labels: Labels, k: number, { names, labels: classes }: Classes): Fit {
  const counts = range(k).map(() => new Int32Array(names.length));
  classes.forEach((known, i) => known >= 0 && counts[labels[i]][known]++);
  return {
    known: sum(counts, (row) => sum(row)),
    classCount: names.length,
    paired: sum(
      munkres(counts.map((row) => row.map((count) => -count))),
      ([cluster, known]) => counts[cluster][known],
    ),
    withTheirClass: sum(names, (_, known) => max(counts, (row) => row[known])),
    ofMainClass: sum(counts, (row) => max(row)),
  };
}

/** The columns that clusters rest on. */
export interface Basis {
  columns: string[];
  isAlone: boolean;
  /** If one feature decides alone, and is a number: its place in the table. */
  column?: number;
}

/** A feature decides alone if this much of its variance lies between the clusters, and under the other share of any other's. */
const [DECIDES, IDLES] = [0.8, 0.1];

export function basisOf(data: DataSet, labels: Labels, k: number): Basis {
  if (data.isMatrix || k < 2 || data.n <= k) return { columns: [], isAlone: false };
  const { indicators } = data.columns;
  const nameOf = (feature: number) => indicators?.[feature]?.column ?? labelOf(data.columns, feature);
  const ranked = sort(profileFeatures(data, labels, k), ({ explained }) => -explained);
  const [first] = ranked;
  const second = ranked.find(({ feature }) => nameOf(feature) !== nameOf(first.feature));
  // So many clusters explain (k − 1) / (n − 1) of any feature by chance, and of some feature several times that.
  const isAlone =
    second !== undefined &&
    first.explained > DECIDES &&
    second.explained < IDLES + (3 * (k - 1)) / (data.n - 1) &&
    second.explained < first.explained / 2;
  return {
    // Two of two features are no news.
    columns: (isAlone ? [first] : second && data.width > 2 ? [first, second] : []).map(({ feature }) =>
      nameOf(feature),
    ),
    isAlone,
    column: isAlone && !indicators?.[first.feature] ? placeIn(data.columns, first.feature) : undefined,
  };
}
