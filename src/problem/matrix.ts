import { Kernel, type Block } from './kernel/kernel.ts';
import type { Loops } from './kernel/loops.ts';
import { MOST_MATRIX_OBJECTS } from './sampling.ts';

/** The dissimilarities d(i, j) of n objects: symmetric, never negative, and 0 on the diagonal. */
export class DissimilarityMatrix {
  readonly n: number;
  /** Each object's largest dissimilarity. */
  readonly largestOf: Float64Array;
  /** Both triangles are stored, so that an object's dissimilarities are one contiguous row. Row n is spare: it
   * holds sums of rows, or serves an object that is not in the matrix. */
  private block: Block;

  constructor(
    n: number,
    private readonly kernel = new Kernel(),
  ) {
    if (n > MOST_MATRIX_OBJECTS)
      throw new RangeError(`a matrix holds ${MOST_MATRIX_OBJECTS} objects, not ${n}.`);
    this.n = n;
    this.largestOf = new Float64Array(n);
    [this.block] = this.kernel.blocks([n + 1, n]);
  }

  get loops(): Loops {
    return this.kernel.loops;
  }

  get rowBytes(): number {
    return this.block.rowBytes;
  }

  at(i: number, j: number): number {
    return this.block.values[i * this.block.stride + j];
  }

  row(i: number): Float64Array {
    const { values, stride } = this.block;
    return values.subarray(i * stride, i * stride + this.n);
  }

  /** Sets d(i, j) to `distances[j]`, for each j from `from` to `end`. */
  set(i: number, distances: ArrayLike<number>, from: number, end: number): void {
    const { values, stride } = this.block;
    const { largestOf } = this;
    let largest = largestOf[i];
    for (let j = from; j < end; j++) {
      const value = distances[j];
      values[i * stride + j] = values[j * stride + i] = value;
      if (value > largest) largest = value;
      if (value > largestOf[j]) largestOf[j] = value;
    }
    largestOf[i] = largest;
  }

  /**
   * The dissimilarities among some of the objects. They overwrite `unused`, if that has the same size, since
   * getting fresh memory takes as long as filling it.
   */
  part(objects: number[], unused?: DissimilarityMatrix): DissimilarityMatrix {
    const part = new DissimilarityMatrix(
      objects.length,
      unused?.n === objects.length ? unused.kernel : undefined,
    );
    const gathered = new Float64Array(objects.length);
    // Reading is the slow part, so only one triangle is read.
    for (let i = 0; i < objects.length; i++) {
      const whole = this.row(objects[i]);
      for (let j = 0; j < i; j++) gathered[j] = whole[objects[j]];
      part.set(i, gathered, 0, i);
    }
    return part;
  }

  /** Each object's total dissimilarity to the members. It is in the spare row, so the next call overwrites it. */
  totalsTo(members: number[]): Float64Array {
    const totals = this.row(this.n).fill(0);
    this.addRows(this.rowAddress(this.n), members);
    return totals;
  }

  /** Adds the members' rows to the row at this address. */
  addRows(totals: number, members: number[]): void {
    const { loops, rowBytes } = this;
    const row = (member: number) => this.rowAddress(members[member]);
    let m = 0;
    for (; m + 4 <= members.length; m += 4)
      loops.addFourRows(totals, row(m), row(m + 1), row(m + 2), row(m + 3), rowBytes);
    for (; m < members.length; m++) loops.addRow(totals, row(m), rowBytes);
  }

  /** The byte address of row i in the kernel's memory. */
  rowAddress(i: number): number {
    return this.block.address + i * this.block.rowBytes;
  }

  /**
   * Blocks of working space, in the same WebAssembly memory as the matrix. Every call returns the same
   * region, so the blocks of an earlier call must no longer be used.
   */
  scratch(...shapes: [rows: number, columns: number][]): Block[] {
    const [own, ...scratch] = this.kernel.blocks([this.n + 1, this.n], ...shapes);
    this.block = own;
    return scratch;
  }
}
