import type { Partition } from '../../problem/partition.ts';

/**
 * Yields pairs of objects that would lower the objective by trading clusters, for the caller to swap before it asks
 * for the next. Where dissimilarities are much alike, a single move pays more for unbalancing the sizes than it
 * can gain; a swap keeps the sizes. Starting from a local optimum, it yields nothing only if no swap helps.
 */
export function* helpfulSwaps(partition: Partition): Generator<[number, number]> {
  const { k, labels, matrix, sizes, weight } = partition;
  const candidates = swapCandidates(partition);
  for (const [move, leaving] of candidates) {
    const [from, to] = [Math.floor(move / k), move % k];
    const coming = from < to ? candidates.get(to * k + from) : undefined;
    if (!coming) continue;
    const both = weight(sizes[from]) + weight(sizes[to]);
    for (const i of leaving) {
      if (labels[i] !== from) continue;
      const change = halfOfSwap(partition, i, to);
      for (const j of coming) {
        // Each move is priced as if the other object stayed, which counts their edge in both clusters.
        if (
          labels[j] !== to ||
          !partition.isImprovement(change + halfOfSwap(partition, j, from) - both * matrix.at(i, j))
        )
          continue;
        yield partition.canLeave(i) ? [i, j] : [j, i];
        break;
      }
    }
  }
}

/**
 * One object's part in the cost of a swap: the cost of its move if the clusters' sizes stayed the same. At a
 * local optimum it is not negative, as long as no cost is.
 */
function halfOfSwap(partition: Partition, object: number, to: number): number {
  if (partition.model === 'min-sum') return partition.change(object, to);
  return fromCentre(partition, object, to) - fromCentre(partition, object, partition.labels[object]);
}

/**
 * The object's k-groups cost in a cluster of fixed size. Under squared Euclidean distances, this is its
 * squared distance to the cluster's mean. The term in W cancels between the two halves of a swap.
 */
function fromCentre(partition: Partition, object: number, cluster: number): number {
  const size = partition.sizes[cluster];
  return (partition.total(object, cluster) - partition.within[cluster] / size) / size;
}

/**
 * The objects that could be part of a helpful swap, keyed by `from * k + to`. An object is ruled out if its
 * half of the swap costs at least as much as its heaviest edge could save.
 */
function swapCandidates(partition: Partition): Map<number, number[]> {
  const { n, k, labels, matrix, sizes, weight } = partition;
  const candidates = new Map<number, number[]>();
  for (let to = 0; to < k; to++) {
    for (let i = 0; i < n; i++) {
      const most = (weight(sizes[labels[i]]) + weight(sizes[to])) * matrix.largestOf[i];
      if (labels[i] === to || halfOfSwap(partition, i, to) >= most) continue;
      const move = labels[i] * k + to;
      if (!candidates.has(move)) candidates.set(move, []);
      candidates.get(move)!.push(i);
    }
  }
  return candidates;
}
