import type { Labels } from './solution.ts';

/** Two clusters joined at a height. Objects are the nodes 0 to n − 1, and merge m makes node n + m. */
export interface Merge {
  left: number;
  right: number;
  height: number;
}

/** The n − 1 merges of a hierarchical clustering, lowest first. */
export type Dendrogram = Merge[];

/** The k clusters that are left when the last k − 1 merges are not made. */
export function cutTree(tree: Dendrogram, k: number): Labels {
  const n = tree.length + 1;
  const clusters = new Int32Array(2 * n - k).fill(-1);
  for (let node = clusters.length - 1, next = 0; node >= 0; node--) {
    if (clusters[node] < 0) clusters[node] = next++;
    if (node >= n) clusters[tree[node - n].left] = clusters[tree[node - n].right] = clusters[node];
  }
  return clusters.slice(0, n);
}

/** The objects from left to right. */
export function leavesOf(tree: Dendrogram): number[] {
  const n = tree.length + 1;
  const leaves: number[] = [];
  for (const waiting = [2 * n - 2]; waiting.length > 0;) {
    const node = waiting.pop()!;
    if (node < n) leaves.push(node);
    else waiting.push(tree[node - n].right, tree[node - n].left);
  }
  return leaves;
}
