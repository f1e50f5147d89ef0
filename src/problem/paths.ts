import { cumsum, max, range, sort } from 'd3';
import FlatQueue from 'flatqueue';
import type { DissimilarityMatrix } from './matrix.ts';
import { nearestPlaces, neighbourGraph, NEIGHBOURS } from './neighbours.ts';

const SOURCES_PER_REPORT = 16;

// Squares and square roots give the same bits in every engine, which `pow` does not.
const fourthPower = (value: number) => value * value * (value * value);

/**
 * Dissimilarity along paths through the neighbour graph. A path's length is the fourth root of the sum of its hops'
 * fourth powers, so many short hops are nearer than one long one.
 */
export class Paths {
  /** Object i's edges are those from `starts[i]` to `starts[i + 1]`. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly powers: Float64Array;
  /**
   * The weight of the heaviest edge. Weights are divided by it, so that their fourth powers cannot overflow.
   */
  private readonly unit: number;
  private readonly previous: Int32Array;
  private readonly queue = new FlatQueue<number>();

  constructor(direct: DissimilarityMatrix) {
    const graph = neighbourGraph(direct);
    const weights = graph.flatMap((others, i) => others.map((j) => direct.at(i, j)));
    this.unit = max(weights) || 1;
    this.starts = Int32Array.from([0, ...cumsum(graph, (others: number[]) => others.length)]);
    this.ends = Int32Array.from(graph.flat());
    this.powers = Float64Array.from(weights, (weight) => fourthPower(weight / this.unit));
    this.previous = new Int32Array(direct.n);
  }

  /** Writes the lengths of all shortest paths over the matrix, and yields the share done. */
  *fill(matrix: DissimilarityMatrix): Generator<number, void> {
    const { n, rowBytes } = matrix;
    const { starts, ends, powers } = this;
    // Rows hold fourth powers until the last loop takes the roots. Each row starts from the finished rows of
    // its neighbours plus one hop, so Dijkstra's method only has to find the paths that are shorter still.
    // Objects with many edges go first, because their rows help the most neighbours.
    const isFinished = new Uint8Array(n);
    for (const [done, i] of sort(range(n), (each) => starts[each] - starts[each + 1]).entries()) {
      const lengths = matrix.row(i).fill(Infinity);
      for (let edge = starts[i]; edge < starts[i + 1]; edge++)
        if (isFinished[ends[edge]])
          matrix.loops.takeShorter(
            matrix.rowAddress(i),
            powers[edge],
            matrix.rowAddress(ends[edge]),
            rowBytes,
          );
      this.search(i, lengths);
      isFinished[i] = 1;
      if (done % SOURCES_PER_REPORT === 0) yield done / n;
    }
    matrix.largestOf.fill(0);
    for (let i = 0; i < n; i++) {
      matrix.loops.fourthRoots(matrix.rowAddress(i), this.unit, 8 * i);
      // A path and its reverse may differ in their rounding, so one of them stands for both.
      matrix.set(i, matrix.row(i), 0, i);
    }
  }

  /** The graph's edges, each once. */
  edges(): [number, number][] {
    return range(this.previous.length).flatMap((i) =>
      [...this.ends.subarray(this.starts[i], this.starts[i + 1])]
        .filter((j) => j < i)
        .map((j): [number, number] => [i, j]),
    );
  }

  /** The objects on the shortest path, with both ends. */
  between(from: number, to: number): number[] {
    this.search(to, new Float64Array(this.previous.length).fill(Infinity));
    const path = [from];
    while (path.at(-1) !== to) path.push(this.previous[path.at(-1)!]);
    return path;
  }

  /**
   * For an object outside the solved sample: its lengths of paths, from its direct dissimilarities. The next call overwrites them. Each path hops to one of its nearest solved objects and goes on by `matrix`, which `fill` must
   * have filled.
   */
  extend(matrix: DissimilarityMatrix, direct: Float64Array): Float64Array {
    const { places, distances } = nearestPlaces(direct, NEIGHBOURS);
    const unit = Math.max(this.unit, distances.at(-1)!);
    const perUnit = 1 / unit;
    const { n, loops, rowBytes } = matrix;
    const lengths = matrix.row(n).fill(Infinity);
    places.forEach((neighbour, rank) => {
      const hop = fourthPower(distances[rank] * perUnit);
      // If a nearer neighbour already gives a path to this one that is no longer, it cannot shorten any path.
      if (hop < lengths[neighbour])
        loops.takeShorterByPowers(matrix.rowAddress(n), hop, matrix.rowAddress(neighbour), perUnit, rowBytes);
    });
    loops.fourthRoots(matrix.rowAddress(n), unit, rowBytes);
    return lengths;
  }

  /** Dijkstra's method. `lengths` holds upper bounds at the start, and is lowered in place. */
  private search(source: number, lengths: Float64Array): void {
    const { starts, ends, powers, previous, queue } = this;
    lengths[source] = 0;
    queue.push(source, 0);
    while (queue.length > 0) {
      const length = queue.peekValue()!;
      const i = queue.pop()!;
      if (length > lengths[i]) continue;
      for (let edge = starts[i]; edge < starts[i + 1]; edge++) {
        const j = ends[edge];
        if (length + powers[edge] >= lengths[j]) continue;
        lengths[j] = length + powers[edge];
        previous[j] = i;
        queue.push(j, lengths[j]);
      }
    }
  }
}
