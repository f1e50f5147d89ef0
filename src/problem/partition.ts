import { group } from 'd3';
import type { Block } from './kernel/kernel.ts';
import type { DissimilarityMatrix } from './matrix.ts';
import { differingObjects, membersOf, type Labels, type Solution } from './solution.ts';

/** Rounding in the totals stays well under this share of the largest objective they have described. */
const NOISE = 1e-13;
/** After a fall to this share of that objective (a far outlier was isolated, say), noise would matter. */
const REBUILD_BELOW = 1e-3;

/**
 * A clustering being worked on. It keeps the table s(i, g), the total dissimilarity from object i to the
 * members of cluster g, so that pricing a move takes two look-ups and making it takes one pass over a row.
 */
export class Partition {
  readonly n: number;
  readonly k: number;
  readonly labels: Labels;
  readonly sizes: Int32Array;
  objective = 0;
  readonly matrix: DissimilarityMatrix;
  /** Row g holds s(i, g) for every i. The labels lie in one more row, where the kernel can read them. */
  private readonly totals: Block;
  /** Room for the totals of a fork. */
  private readonly spare: Block;
  /** The largest objective since the totals were summed afresh. */
  private peak = 0;

  /** The totals live in the matrix's scratch space, so this ends the matrix's earlier partitions. */
  static of(matrix: DissimilarityMatrix, k: number, labels: Labels): Partition {
    const [totals, spare] = matrix.scratch([k + 1, matrix.n], [k + 1, matrix.n]);
    const partition = new Partition(matrix, k, labels, totals, spare);
    partition.rebuild();
    return partition;
  }

  private constructor(matrix: DissimilarityMatrix, k: number, labels: Labels, totals: Block, spare: Block) {
    this.n = matrix.n;
    this.k = k;
    this.labels = new Int32Array(totals.values.buffer, totals.address + k * totals.rowBytes, totals.stride)
      .fill(0)
      .subarray(0, this.n);
    this.labels.set(labels);
    this.sizes = new Int32Array(k);
    this.matrix = matrix;
    this.totals = totals;
    this.spare = spare;
  }

  /** s(i, g) */
  cost(object: number, cluster: number): number {
    return this.totals.values[cluster * this.totals.stride + object];
  }

  /** How much the objective would rise if the object moved to the cluster. */
  change(object: number, cluster: number): number {
    return this.cost(object, cluster) - this.cost(object, this.labels[object]);
  }

  /** Whether a change is a real fall. Moves that gain mere rounding could go round in circles. */
  isImprovement(change: number): boolean {
    return change < -NOISE * this.peak;
  }

  /** The first object from this one on that another cluster would suit better; n if there is none. */
  firstMisplaced(from: number): number {
    const { address, rowBytes } = this.totals;
    return this.matrix.loops.firstMisplaced(
      address,
      this.labels.byteOffset,
      from,
      this.n,
      this.k,
      rowBytes,
      NOISE * this.peak,
    );
  }

  /** The cluster with the least s(i, g); of equals, the first. */
  cheapestCluster(object: number): number {
    const { values, stride } = this.totals;
    let cheapest = 0;
    let least = values[object];
    for (let g = 1, at = object + stride; g < this.k; g++, at += stride) {
      if (values[at] < least) {
        least = values[at];
        cheapest = g;
      }
    }
    return cheapest;
  }

  /** An object alone in its cluster must stay: no cluster may be empty. */
  canLeave(object: number): boolean {
    return this.sizes[this.labels[object]] > 1;
  }

  move(object: number, to: number): void {
    const from = this.labels[object];
    const { address, rowBytes } = this.totals;
    this.objective += this.change(object, to);
    this.matrix.loops.shiftRow(
      address + from * rowBytes,
      address + to * rowBytes,
      this.matrix.rowAddress(object),
      rowBytes,
    );
    this.labels[object] = to;
    this.sizes[from]--;
    this.sizes[to]++;
    this.watchRounding();
  }

  /** Jumps to another clustering, by moves if it is near and from scratch if it is far. */
  become(labels: Labels): void {
    const differing = differingObjects(this.labels, labels);
    if (differing.length === 0) return;
    if (differing.length > this.n / 2) {
      this.labels.set(labels);
      return this.rebuild();
    }
    // Objects that go the same way are moved four at a time.
    const { address, rowBytes } = this.totals;
    for (const objects of group(
      differing,
      (object) => this.labels[object] * this.k + labels[object],
    ).values()) {
      const [from, to] = [this.labels, labels].map((each) => address + each[objects[0]] * rowBytes);
      const rows = objects.map((object) => this.matrix.rowAddress(object));
      let r = 0;
      for (; r + 4 <= rows.length; r += 4)
        this.matrix.loops.shiftFourRows(from, to, rows[r], rows[r + 1], rows[r + 2], rows[r + 3], rowBytes);
      for (; r < rows.length; r++) this.matrix.loops.shiftRow(from, to, rows[r], rowBytes);
    }
    this.labels.set(labels);
    this.recount();
    this.watchRounding();
  }

  /** A copy that moves independently. It ends any earlier fork. */
  fork(): Partition {
    const copy = new Partition(this.matrix, this.k, this.labels, this.spare, this.totals);
    copy.totals.values.set(this.totals.values);
    copy.sizes.set(this.sizes);
    copy.objective = this.objective;
    copy.peak = this.peak;
    return copy;
  }

  toSolution(): Solution {
    return { labels: this.labels.slice(), objective: this.objective };
  }

  private rebuild(): void {
    this.totals.values.fill(0, 0, this.k * this.totals.stride);
    membersOf(this.labels, this.k).forEach((members, cluster) => this.addRows(cluster, members));
    this.recount();
    this.peak = this.objective;
  }

  /** Takes the sizes from the labels, and the objective from the totals. */
  private recount(): void {
    let twice = 0;
    this.sizes.fill(0);
    for (let i = 0; i < this.n; i++) {
      this.sizes[this.labels[i]]++;
      twice += this.cost(i, this.labels[i]);
    }
    this.objective = twice / 2;
  }

  private watchRounding(): void {
    if (this.objective > this.peak) this.peak = this.objective;
    else if (this.objective < REBUILD_BELOW * this.peak) this.rebuild();
  }

  private addRows(cluster: number, members: number[]): void {
    const { loops } = this.matrix;
    const { address, rowBytes } = this.totals;
    const totals = address + cluster * rowBytes;
    const row = (member: number) => this.matrix.rowAddress(members[member]);
    let m = 0;
    for (; m + 4 <= members.length; m += 4) {
      loops.addFourRows(totals, row(m), row(m + 1), row(m + 2), row(m + 3), rowBytes);
    }
    for (; m < members.length; m++) loops.addRow(totals, row(m), rowBytes);
  }
}
