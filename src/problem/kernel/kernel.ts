import { base64 } from './kernel.as.ts?wasm';

type SumEach = (row: number, others: number, results: number, count: number, bytes: number) => void;
type Search = [
  totals: number,
  labels: number,
  first: number,
  n: number,
  k: number,
  bytes: number,
  noise: number,
];

/** The exports of `kernel.as.ts`. */
export interface Loops {
  addRow(totals: number, row: number, bytes: number): void;
  addFourRows(totals: number, a: number, b: number, c: number, d: number, bytes: number): void;
  shiftRow(from: number, to: number, row: number, bytes: number): void;
  shiftFourRows(from: number, to: number, a: number, b: number, c: number, d: number, bytes: number): void;
  firstMisplaced(...search: Search): number;
  firstMisplacedAtRates(...search: [...Search, rates: number]): number;
  sumSquaredDifferences: SumEach;
  sumAbsoluteDifferences: SumEach;
}

/** Rows of Float64 values in the kernel's memory. */
export interface Block {
  /** Row r starts at `values[r * stride]`. */
  values: Float64Array;
  stride: number;
  /** The byte address of row 0, and the bytes from one row to the next. */
  address: number;
  rowBytes: number;
}

export class MemoryError extends Error {
  override name = 'MemoryError';
}

const PAGE_BYTES = 65_536;
let compiled: WebAssembly.Module | undefined;

/** The SIMD loops, with a memory of their own. */
export class Kernel {
  readonly loops: Loops;
  private readonly memory = new WebAssembly.Memory({ initial: 1 });

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory: this.memory } });
    this.loops = exports as unknown as Loops;
  }

  /** Lays out blocks one after the other, growing the memory. Growth detaches all earlier blocks. */
  blocks(...shapes: [rows: number, columns: number][]): Block[] {
    let address = 0;
    const layouts = shapes.map(([rows, columns]) => {
      const stride = Math.ceil(columns / 8) * 8;
      const rowBytes = stride * Float64Array.BYTES_PER_ELEMENT;
      address += rows * rowBytes;
      return { rows, stride, rowBytes, start: address - rows * rowBytes };
    });
    const shortfall = address - this.memory.buffer.byteLength;
    try {
      if (shortfall > 0) this.memory.grow(Math.ceil(shortfall / PAGE_BYTES));
    } catch {
      throw new MemoryError(`there is no room for ${Math.ceil(address / 2 ** 20)} MB of memory.`);
    }
    return layouts.map(({ rows, stride, rowBytes, start }) => ({
      values: new Float64Array(this.memory.buffer, start, rows * stride),
      stride,
      address: start,
      rowBytes,
    }));
  }
}
