import { range } from 'd3';
import { agglomerate } from '../methods/rivals/agglomerate.ts';
import { type Dendrogram, leavesOf } from '../problem/dendrogram.ts';
import { computeMatrix } from '../problem/dissimilarity.ts';
import { type Features, selectColumns, selectRows, transposed } from '../problem/features.ts';
import { thin } from '../problem/sampling.ts';
import type { Metric } from '../settings/search.ts';

/** A tree takes time and memory in the square of its leaves, and no screen shows more. */
export const MOST_LEAVES = 2000;
/** Features are compared on so many objects at most. */
const MOST_OBJECTS_COMPARED = 500;

/** A tree, and the object or feature that each of its leaves is. Without merges, the items keep their order. */
export interface Branching {
  items: number[];
  tree: Dendrogram;
}

export function inOrder({ items, tree }: Branching): number[] {
  return tree.length === 0 ? items : leavesOf(tree).map((leaf) => items[leaf]);
}

/** A tree for each cluster, by average linkage. Many objects are thinned, but no small cluster is lost. */
export function treesOfClusters(features: Features, metric: Metric, clusters: number[][]): Branching[] {
  const share = Math.min(1, MOST_LEAVES / features.n);
  return clusters.map((members) => {
    const items = thin(members, Math.max(5, Math.floor(share * members.length)));
    return { items, tree: averageLinkage(selectRows(features, items), metric) };
  });
}

/** A tree of some features, by average linkage on 1 − Pearson's r. */
export function treeOfFeatures(features: Features, items: number[]): Branching {
  if (items.length < 2) return { items, tree: [] };
  const compared = selectRows(features, thin(range(features.n), MOST_OBJECTS_COMPARED));
  return { items, tree: averageLinkage(transposed(selectColumns(compared, items)), 'pearson') };
}

function averageLinkage(features: Features, metric: Metric): Dendrogram {
  const matrix = computeMatrix(features, metric);
  return agglomerate(features.n, (i, j) => matrix.at(i, j), 'average');
}
