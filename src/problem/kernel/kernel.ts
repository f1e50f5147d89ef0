import { loopsOver } from './loops.ts';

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

/** The SIMD loops, with a memory of their own. */
export class Kernel {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  readonly loops = loopsOver(this.memory);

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
