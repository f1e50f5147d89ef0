import type { Loops } from './loops.ts';
import { reserve, type Space } from './space.ts';

/** Rows of Float64 values in the kernel's memory. */
export interface Block {
  /** Row r starts at `values[r * stride]`. */
  values: Float64Array;
  stride: number;
  /** The byte address of row 0, and the bytes from one row to the next. */
  address: number;
  rowBytes: number;
}

/** The SIMD loops, together with the region of WebAssembly memory that they work on. */
export class Kernel {
  private space?: Space;

  /** The loops of the memory that holds the blocks last returned by `blocks`. */
  get loops(): Loops {
    return this.space!.loops;
  }

  /**
   * Lays out blocks of these shapes one after the other, from the start of the region. Existing contents are
   * kept but may be moved, so blocks from earlier calls must not be used again.
   */
  blocks(...shapes: [rows: number, columns: number][]): Block[] {
    let bytes = 0;
    const layouts = shapes.map(([rows, columns]) => {
      const stride = Math.ceil(columns / 8) * 8;
      const rowBytes = stride * Float64Array.BYTES_PER_ELEMENT;
      bytes += rows * rowBytes;
      return { rows, stride, rowBytes, offset: bytes - rows * rowBytes };
    });
    this.space = reserve(bytes, this.space);
    const { memory, start } = this.space;
    return layouts.map(({ rows, stride, rowBytes, offset }) => ({
      values: new Float64Array(memory.buffer, start + offset, rows * stride),
      stride,
      address: start + offset,
      rowBytes,
    }));
  }
}
