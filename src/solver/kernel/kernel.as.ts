// The hot loops, in AssemblyScript with 128-bit SIMD: one instruction handles two Float64 values.
// Arguments are byte addresses and byte lengths. Rows are padded with zeros to a multiple of 32 bytes,
// so no loop needs a remainder. Sums run in a fixed order, which gives every engine the same bits.

/** totals += row */
export function addRow(totals: usize, row: usize, bytes: usize): void {
  for (const end = row + bytes; row < end; row += 32, totals += 32) {
    v128.store(totals, f64x2.add(v128.load(totals), v128.load(row)));
    v128.store(totals, f64x2.add(v128.load(totals, 16), v128.load(row, 16)), 16);
  }
}

/** totals += a + b + c + d. Reading four rows at once keeps more memory requests in flight. */
export function addFourRows(totals: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const first = f64x2.add(v128.load(a + at), v128.load(b + at));
    const second = f64x2.add(v128.load(c + at), v128.load(d + at));
    v128.store(totals + at, f64x2.add(v128.load(totals + at), f64x2.add(first, second)));
  }
}

/** from -= row, and to += row */
export function shiftRow(from: usize, to: usize, row: usize, bytes: usize): void {
  for (const end = row + bytes; row < end; row += 32, from += 32, to += 32) {
    const low = v128.load(row);
    const high = v128.load(row, 16);
    v128.store(from, f64x2.sub(v128.load(from), low));
    v128.store(from, f64x2.sub(v128.load(from, 16), high), 16);
    v128.store(to, f64x2.add(v128.load(to), low));
    v128.store(to, f64x2.add(v128.load(to, 16), high), 16);
  }
}

/** For each of `count` rows, whose addresses are listed as Float64: results[r] = Σ (row − other)² */
export function sumSquaredDifferences(
  row: usize,
  others: usize,
  results: usize,
  count: usize,
  bytes: usize,
): void {
  for (let at: usize = 0; at < 8 * count; at += 8)
    store<f64>(results + at, squaredDifferences(row, load<f64>(others + at) as usize, bytes));
}

/** Likewise: results[r] = Σ |row − other| */
export function sumAbsoluteDifferences(
  row: usize,
  others: usize,
  results: usize,
  count: usize,
  bytes: usize,
): void {
  for (let at: usize = 0; at < 8 * count; at += 8)
    store<f64>(results + at, absoluteDifferences(row, load<f64>(others + at) as usize, bytes));
}

function squaredDifferences(a: usize, b: usize, bytes: usize): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (const end = a + bytes; a < end; a += 32, b += 32) {
    const first = f64x2.sub(v128.load(a), v128.load(b));
    const second = f64x2.sub(v128.load(a, 16), v128.load(b, 16));
    low = f64x2.add(low, f64x2.mul(first, first));
    high = f64x2.add(high, f64x2.mul(second, second));
  }
  return sumLanes(f64x2.add(low, high));
}

function absoluteDifferences(a: usize, b: usize, bytes: usize): f64 {
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (const end = a + bytes; a < end; a += 32, b += 32) {
    low = f64x2.add(low, f64x2.abs(f64x2.sub(v128.load(a), v128.load(b))));
    high = f64x2.add(high, f64x2.abs(f64x2.sub(v128.load(a, 16), v128.load(b, 16))));
  }
  return sumLanes(f64x2.add(low, high));
}

function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
