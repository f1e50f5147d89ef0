import type { Partition } from '../../problem/partition.ts';

/**
 * Yields pairs of objects that would lower the objective by trading clusters, for the caller to swap before it asks
 * for the next. Where dissimilarities are much alike, a single move pays more for unbalancing the sizes than it
 * can gain; a swap keeps the sizes. Starting from a local optimum, it yields nothing only if no swap helps.
 */
export function* helpfulSwaps(partition: Partition): Generator<[number, number]> {
  const { k, labels, matrix } = partition;
  const willing = willingToMove(partition);
  for (const [way, leaving] of willing) {
    const [from, to] = [Math.floor(way / k), way % k];
    const coming = from < to ? willing.get(to * k + from) : undefined;
    if (!coming) continue;
    for (const i of leaving) {
      if (labels[i] !== from) continue;
      const change = partition.change(i, to);
      for (const j of coming) {
        // Each move is priced as if the other object stayed, which counts their edge twice.
        if (
          labels[j] !== to ||
          !partition.isImprovement(change + partition.change(j, from) - 2 * matrix.at(i, j))
        )
          continue;
        yield partition.canLeave(i) ? [i, j] : [j, i];
        break;
      }
    }
  }
}

/** By `from * k + to`: the objects whose move costs less than the 2 d(i, j) that a swap can save at most. */
function willingToMove(partition: Partition): Map<number, number[]> {
  const { n, k, labels, matrix } = partition;
  const willing = new Map<number, number[]>();
  for (let to = 0; to < k; to++) {
    for (let i = 0; i < n; i++) {
      if (labels[i] === to || partition.change(i, to) >= 2 * matrix.largestOf[i]) continue;
      const way = labels[i] * k + to;
      if (!willing.has(way)) willing.set(way, []);
      willing.get(way)!.push(i);
    }
  }
  return willing;
}
