import { Kernel } from './kernel.ts';

/** Returns a function that gives a vector's dot product with each of these rows. */
export function multiplyBy(rows: Float64Array[]): (vector: Float64Array) => Float64Array {
  const [count, width] = [rows.length, rows[0]?.length ?? 0];
  const kernel = new Kernel();
  // The kernel takes three rows at a time, and so may go past the last one.
  const [held, given, addresses, results] = kernel.blocks(
    [count, width],
    [1, width],
    [1, count + 2],
    [1, count + 2],
  );
  addresses.values.fill(given.address);
  rows.forEach((row, at) => {
    held.values.set(row, at * held.stride);
    addresses.values[at] = held.address + at * held.rowBytes;
  });
  return (vector) => {
    if (count === 0) return new Float64Array();
    given.values.set(vector);
    kernel.loops.sumProducts(given.address, addresses.address, results.address, count, 8 * width);
    return results.values.slice(0, count);
  };
}
