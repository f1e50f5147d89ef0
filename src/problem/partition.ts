import { range } from 'd3';
import type { Model, Settings } from '../settings/search.ts';
import type { Block } from './kernel/kernel.ts';
import type { DissimilarityMatrix } from './matrix.ts';
import { WEIGHTS, type Weight } from './models.ts';
import { differingObjects, type Labels, type Solution } from './solution.ts';

/**
 * Changes smaller than this share of `peak` are treated as rounding error. The real error in the totals stays
 * well below it.
 */
const NOISE = 1e-13;
/**
 * When the objective falls below this share of `peak` (say, once a far outlier is isolated), the accumulated
 * rounding error would matter, so the totals are recomputed.
 */
const REBUILD_BELOW = 1e-3;

/**
 * An object's cost in cluster g is slope × s(i, g) + offset. Each cluster has RATES numbers in `rates`: the
 * slope and offset for an object that joins it start at JOINING, and those for a member that stays start at
 * STAYING.
 */
const [JOINING, STAYING, RATES] = [0, 2, 4];

/**
 * Looking at one cost takes about this many times as long as in the kernel, which looks at all. So the touched
 * clusters are looked at alone only while they are a smaller share than that.
 */
const KERNEL_ADVANTAGE = 8;

type PartitionSettings = Pick<Settings, 'k' | 'model'>;

/**
 * The cache of `copyOf`: for each matrix, the partition that it last built. `of` clears the entry, since it
 * overwrites the same scratch space.
 */
const lastBuilt = new WeakMap<DissimilarityMatrix, { labels: Labels; partition: Partition }>();

/**
 * A clustering being worked on. It keeps the table s(i, g), the total dissimilarity from object i to the
 * members of cluster g, so that pricing a move takes constant time and making it takes one pass over a row.
 */
export class Partition {
  readonly n: number;
  readonly k: number;
  readonly model: Model;
  readonly weight: Weight;
  readonly labels: Labels;
  readonly sizes: Int32Array;
  /** W(g), the sum of d over the pairs in each cluster. */
  readonly within: Float64Array;
  objective = 0;
  /** How often totals were recomputed, which may change the last digits of any cost. */
  rebuilds = 0;
  readonly matrix: DissimilarityMatrix;
  /**
   * Row g holds s(i, g) for every i. The labels and the rates are stored in further rows of this block, so
   * that the kernel can read them.
   */
  private readonly totals: Block;
  private readonly rates: Float64Array;
  /** Room for the totals of a fork. */
  private readonly spare: Block;
  private forked?: Partition;
  /**
   * The largest objective since the totals were last recomputed. Their rounding error is proportional to it.
   */
  private peak = 0;
  /**
   * The clusters whose members have changed since the partition was built. The totals of the others are as they
   * were then, and need no copying, recomputing or searching. With many clusters, that is nearly all of the work.
   */
  private touched: number[] = [];
  private readonly isTouched: Uint8Array;
  /** If it is known that no object was misplaced when the partition was built: the peak then. */
  private settledAt = Infinity;

  /**
   * Builds a partition from labels. It uses the matrix's only scratch space, so earlier partitions of that
   * matrix must not be used again.
   */
  static of(matrix: DissimilarityMatrix, scope: PartitionSettings, labels: Labels): Partition {
    const rows = scope.k + 1 + RATES;
    const [totals, spare] = matrix.scratch([rows, matrix.n], [rows, matrix.n]);
    const partition = new Partition(matrix, scope, labels, totals, spare);
    lastBuilt.delete(matrix);
    partition.rebuild(range(scope.k));
    return partition;
  }

  /**
   * Gives exactly what `of` gives, but caches the totals, which is much faster when called repeatedly with
   * the same `labels` array. The result is itself a fork, and must not be forked again.
   */
  static copyOf(matrix: DissimilarityMatrix, scope: PartitionSettings, labels: Labels): Partition {
    const known = lastBuilt.get(matrix);
    if (known?.labels !== labels || known.partition.model !== scope.model) {
      const partition = Partition.of(matrix, scope, labels);
      if (partition.firstMisplaced(0) === partition.n) partition.settledAt = partition.peak;
      lastBuilt.set(matrix, { labels, partition });
    }
    return lastBuilt.get(matrix)!.partition.fork();
  }

  private constructor(
    matrix: DissimilarityMatrix,
    { k, model }: PartitionSettings,
    labels: Labels,
    totals: Block,
    spare: Block,
  ) {
    this.n = matrix.n;
    this.k = k;
    this.model = model;
    this.weight = WEIGHTS[model];
    this.labels = new Int32Array(totals.values.buffer, totals.address + k * totals.rowBytes, totals.stride)
      .fill(0)
      .subarray(0, this.n);
    this.labels.set(labels);
    this.sizes = new Int32Array(k);
    this.within = new Float64Array(k);
    this.isTouched = new Uint8Array(k);
    this.rates = totals.values.subarray((k + 1) * totals.stride);
    this.matrix = matrix;
    this.totals = totals;
    this.spare = spare;
  }

  /** s(i, g) */
  total(object: number, cluster: number): number {
    return this.totals.values[cluster * this.totals.stride + object];
  }

  /**
   * The object's cost in a cluster: the cluster's cost with the object minus its cost without. Under min-sum
   * that is s(i, g) itself.
   */
  cost(object: number, cluster: number): number {
    if (this.model === 'min-sum') return this.total(object, cluster);
    const at = RATES * cluster + (cluster === this.labels[object] ? STAYING : JOINING);
    return this.rates[at] * this.total(object, cluster) + this.rates[at + 1];
  }

  /** How much the objective would rise if the object moved to the cluster. */
  change(object: number, cluster: number): number {
    return this.cost(object, cluster) - this.cost(object, this.labels[object]);
  }

  /**
   * Whether a change lowers the objective by more than rounding error. Accepting smaller gains could make a
   * search cycle forever.
   */
  isImprovement(change: number): boolean {
    return change < -NOISE * this.peak;
  }

  /** The first object from this one on that may leave, and that another cluster would suit better; n if there is none. */
  firstMisplaced(from: number): number {
    // A lower peak makes smaller gains count, also among the untouched clusters.
    if (this.peak >= this.settledAt && KERNEL_ADVANTAGE * this.touched.length < this.k)
      return this.firstMisplacedByTouch(from);
    let object = this.firstAttracted(from);
    while (object < this.n && !this.canLeave(object)) object = this.firstAttracted(object + 1);
    return object;
  }

  /** Only a touched cluster can have come to attract an object, or to repel its own. It compares as the kernel does. */
  private firstMisplacedByTouch(from: number): number {
    const { n, labels, touched, isTouched } = this;
    const noise = NOISE * this.peak;
    for (let object = from; object < n; object++) {
      if (!this.canLeave(object)) continue;
      const own = labels[object];
      let least = Infinity;
      if (isTouched[own]) least = this.cost(object, this.cheapestOther(object));
      else
        for (let at = 0; at < touched.length; at++) {
          const cost = this.cost(object, touched[at]);
          if (cost < least) least = cost;
        }
      const staying = this.cost(object, own);
      if (this.model === 'min-sum' ? least - staying < -noise : least < staying - noise) return object;
    }
    return n;
  }

  /** Like `firstMisplaced`, whether the object may leave or not. */
  private firstAttracted(from: number): number {
    const { address, rowBytes } = this.totals;
    const { n, k, labels, rates, matrix } = this;
    const noise = NOISE * this.peak;
    return this.model === 'min-sum'
      ? matrix.loops.firstMisplaced(address, labels.byteOffset, from, n, k, rowBytes, noise)
      : matrix.loops.firstMisplacedAtRates(
          address,
          labels.byteOffset,
          from,
          n,
          k,
          rowBytes,
          noise,
          rates.byteOffset,
        );
  }

  /** The cluster, other than its own, where the object costs least; of equals, the first. */
  cheapestOther(object: number): number {
    const { values, stride } = this.totals;
    const { k, rates } = this;
    const own = this.labels[object];
    let cheapest = -1;
    let least = Infinity;
    for (let g = 0, at = object; g < k; g++, at += stride) {
      const cost = rates[RATES * g + JOINING] * values[at] + rates[RATES * g + JOINING + 1];
      if (cost < least && g !== own) {
        least = cost;
        cheapest = g;
      }
    }
    return cheapest;
  }

  /** An object alone in its cluster must stay: no cluster may be empty. */
  canLeave(object: number): boolean {
    return this.sizes[this.labels[object]] > 1;
  }

  /** Whether a cluster has only ever had one member. Its totals are then dissimilarities, without rounding error. */
  isUntouchedSingleton(cluster: number): boolean {
    return this.sizes[cluster] === 1 && !this.isTouched[cluster];
  }

  move(object: number, to: number): void {
    const from = this.labels[object];
    const { address, rowBytes } = this.totals;
    this.objective += this.change(object, to);
    this.within[from] -= this.total(object, from);
    this.within[to] += this.total(object, to);
    this.matrix.loops.shiftRow(
      address + from * rowBytes,
      address + to * rowBytes,
      this.matrix.rowAddress(object),
      rowBytes,
    );
    this.labels[object] = to;
    this.sizes[from]--;
    this.sizes[to]++;
    this.touch(from);
    this.touch(to);
    this.updateRates(from);
    this.updateRates(to);
    this.rebuildIfImprecise();
  }

  /**
   * Changes to the given labels. The totals are updated if at most half of the objects move, and recomputed
   * otherwise.
   */
  become(labels: Labels): void {
    const differing = differingObjects(this.labels, labels);
    if (differing.length === 0) return;
    for (const object of differing) {
      this.touch(this.labels[object]);
      this.touch(labels[object]);
    }
    if (differing.length > this.n / 2) {
      this.labels.set(labels);
      return this.rebuild(this.touched);
    }
    // Objects with the same source and target cluster are moved four at a time.
    const { address, rowBytes } = this.totals;
    for (const objects of groupByMove(differing, this.labels, labels, this.k)) {
      const from = address + this.labels[objects[0]] * rowBytes;
      const to = address + labels[objects[0]] * rowBytes;
      const rows = objects.map((object) => this.matrix.rowAddress(object));
      let r = 0;
      for (; r + 4 <= rows.length; r += 4)
        this.matrix.loops.shiftFourRows(from, to, rows[r], rows[r + 1], rows[r + 2], rows[r + 3], rowBytes);
      for (; r < rows.length; r++) this.matrix.loops.shiftRow(from, to, rows[r], rowBytes);
    }
    this.labels.set(labels);
    this.recount();
    this.rebuildIfImprecise();
  }

  /**
   * A copy that can be changed independently. There is room for only one, so a new fork overwrites the
   * previous one.
   */
  fork(): Partition {
    const { values, stride } = this.totals;
    const outdated = this.forked && [...this.forked.touched, ...this.touched];
    const copy = (this.forked ??= new Partition(this.matrix, this, this.labels, this.spare, this.totals));
    const copyRows = (first: number, end: number) =>
      copy.totals.values.set(values.subarray(first * stride, end * stride), first * stride);
    if (outdated && outdated.length < this.k) for (const cluster of outdated) copyRows(cluster, cluster + 1);
    else copyRows(0, this.k);
    copyRows(this.k, this.k + 1 + RATES);
    copy.touched = [...this.touched];
    copy.isTouched.set(this.isTouched);
    copy.settledAt = this.settledAt;
    copy.sizes.set(this.sizes);
    copy.within.set(this.within);
    copy.objective = this.objective;
    copy.peak = this.peak;
    return copy;
  }

  toSolution(): Solution {
    return { labels: this.labels.slice(), objective: this.objective };
  }

  private touch(cluster: number): void {
    if (!this.isTouched[cluster]) this.touched.push(cluster);
    this.isTouched[cluster] = 1;
  }

  /** Recomputes these clusters' totals, and all that follows from the totals. */
  private rebuild(clusters: number[]): void {
    const { values, stride, address, rowBytes } = this.totals;
    const members = Array<number[] | undefined>(this.k);
    for (const cluster of clusters) members[cluster] = [];
    for (let i = 0; i < this.n; i++) members[this.labels[i]]?.push(i);
    for (const cluster of clusters) {
      values.fill(0, cluster * stride, (cluster + 1) * stride);
      this.matrix.addRows(address + cluster * rowBytes, members[cluster]!);
    }
    this.recount();
    this.peak = this.objective;
    this.rebuilds++;
  }

  /** Recomputes the sizes, W, the objective and the rates from the labels and the totals. */
  private recount(): void {
    const { n, k, labels, sizes, within } = this;
    sizes.fill(0);
    within.fill(0);
    for (let i = 0; i < n; i++) sizes[labels[i]]++;
    let twice = 0;
    for (let i = 0; i < n; i++) {
      const total = this.total(i, labels[i]);
      within[labels[i]] += total / 2;
      twice += total * this.weight(sizes[labels[i]]);
    }
    this.objective = twice / 2;
    for (let g = 0; g < k; g++) this.updateRates(g);
  }

  /** With w the weight, joining costs w(n + 1) (W + s) − w(n) W, and staying costs w(n) W − w(n − 1) (W − s). */
  private updateRates(cluster: number): void {
    const { weight, rates } = this;
    const size = this.sizes[cluster];
    if (size < 2) this.within[cluster] = 0;
    const at = RATES * cluster;
    rates[at + JOINING] = weight(size + 1);
    rates[at + JOINING + 1] = (weight(size + 1) - weight(size)) * this.within[cluster];
    rates[at + STAYING] = weight(size - 1);
    rates[at + STAYING + 1] = (weight(size) - weight(size - 1)) * this.within[cluster];
  }

  private rebuildIfImprecise(): void {
    if (this.objective > this.peak) this.peak = this.objective;
    else if (this.objective < REBUILD_BELOW * this.peak) this.rebuild(this.touched);
  }
}

function groupByMove(objects: number[], from: Labels, to: Labels, k: number): Iterable<number[]> {
  const groups = new Map<number, number[]>();
  for (let at = 0; at < objects.length; at++) {
    const move = from[objects[at]] * k + to[objects[at]];
    if (groups.has(move)) groups.get(move)!.push(objects[at]);
    else groups.set(move, [objects[at]]);
  }
  return groups.values();
}
