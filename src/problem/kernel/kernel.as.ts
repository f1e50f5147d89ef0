// The hot loops, in AssemblyScript with 128-bit SIMD: one instruction handles two Float64 values.
// Arguments are byte addresses and byte lengths. Rows are padded with zeros to a multiple of 64 bytes,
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
  // Working on both halves at once keeps more memory requests in flight.
  const half = bytes >> 1;
  for (const end = row + half; row < end; row += 32, from += 32, to += 32) {
    inline.always(shiftValues(from, to, row));
    inline.always(shiftValues(from + half, to + half, row + half));
  }
}

function shiftValues(from: usize, to: usize, row: usize): void {
  const low = v128.load(row);
  const high = v128.load(row, 16);
  v128.store(from, f64x2.sub(v128.load(from), low));
  v128.store(from, f64x2.sub(v128.load(from, 16), high), 16);
  v128.store(to, f64x2.add(v128.load(to), low));
  v128.store(to, f64x2.add(v128.load(to, 16), high), 16);
}

/** The same for four rows at once: from -= a + b + c + d, and to += a + b + c + d */
export function shiftFourRows(
  from: usize,
  to: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  bytes: usize,
): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const sum = f64x2.add(
      f64x2.add(v128.load(a + at), v128.load(b + at)),
      f64x2.add(v128.load(c + at), v128.load(d + at)),
    );
    v128.store(from + at, f64x2.sub(v128.load(from + at), sum));
    v128.store(to + at, f64x2.add(v128.load(to + at), sum));
  }
}

/**
 * The first object from `first` on that would cost less in another cluster by more than `noise`, or n if
 * there is none. This is for min-sum, where an object's cost in a cluster is its total dissimilarity to the
 * members.
 */
export function firstMisplaced(
  totals: usize,
  labels: usize,
  first: i32,
  n: i32,
  k: i32,
  bytes: usize,
  noise: f64,
): i32 {
  for (let object = first & ~3; object < n; object += 4) {
    const column = totals + 8 * (object as usize);
    let low = v128.load(column);
    let high = v128.load(column, 16);
    for (let at = column + bytes, end = column + (k as usize) * bytes; at < end; at += bytes) {
      low = f64x2.pmin(low, v128.load(at));
      high = f64x2.pmin(high, v128.load(at, 16));
    }
    // Labels are padded like the rows, and a padded object, whose totals are all 0, never qualifies.
    const own = labels + 4 * (object as usize);
    const gains = f64x2.splat(-noise);
    const found =
      i64x2.bitmask(f64x2.lt(f64x2.sub(low, ownTotals(column, own, bytes)), gains)) |
      (i64x2.bitmask(f64x2.lt(f64x2.sub(high, ownTotals(column + 16, own + 8, bytes)), gains)) << 2);
    const ahead = found & (15 << max(0, first - object));
    if (ahead) return object + ctz(ahead);
  }
  return n;
}

/** For two consecutive objects, each one's total dissimilarity to its own cluster. */
function ownTotals(column: usize, labels: usize, bytes: usize): v128 {
  const first = v128.load64_zero(column + (load<i32>(labels) as usize) * bytes);
  return v128.load64_lane(column + 8 + (load<i32>(labels, 4) as usize) * bytes, first, 1);
}

/**
 * Like `firstMisplaced`, for models where an object's cost is slope × total + offset. `rates` holds four
 * numbers for each cluster: the slope and offset for an object that joins it, then those for a member that
 * stays.
 */
export function firstMisplacedAtRates(
  totals: usize,
  labels: usize,
  first: i32,
  n: i32,
  k: i32,
  bytes: usize,
  noise: f64,
  rates: usize,
): i32 {
  for (let object = first & ~3; object < n; object += 4) {
    const column = totals + 8 * (object as usize);
    const own = labels + 4 * (object as usize);
    const lowBar = f64x2.sub(inline.always(costsAt(column, own, bytes, rates + 16)), f64x2.splat(noise));
    const highBar = f64x2.sub(
      inline.always(costsAt(column + 16, own + 8, bytes, rates + 16)),
      f64x2.splat(noise),
    );
    // Count the clusters that would be cheaper to join than staying is. The loop also counts the object's own
    // cluster, so the count starts at −1 (a true SIMD comparison) where that one would qualify.
    let low = f64x2.lt(inline.always(costsAt(column, own, bytes, rates)), lowBar);
    let high = f64x2.lt(inline.always(costsAt(column + 16, own + 8, bytes, rates)), highBar);
    for (
      let at = column, rate = rates, end = rates + 32 * (k as usize);
      rate < end;
      at += bytes, rate += 32
    ) {
      const slope = v128.load64_splat(rate);
      const offset = v128.load64_splat(rate, 8);
      low = i64x2.sub(low, f64x2.lt(f64x2.add(f64x2.mul(slope, v128.load(at)), offset), lowBar));
      high = i64x2.sub(high, f64x2.lt(f64x2.add(f64x2.mul(slope, v128.load(at, 16)), offset), highBar));
    }
    const found = i64x2.bitmask(i64x2.neg(low)) | (i64x2.bitmask(i64x2.neg(high)) << 2);
    const ahead = found & (15 << max(0, first - object));
    if (ahead) return min(n, object + ctz(ahead));
  }
  return n;
}

/**
 * For two consecutive objects, each one's cost in its own cluster. `rates` points at the slope and offset to
 * use for cluster 0.
 */
function costsAt(column: usize, labels: usize, bytes: usize, rates: usize): v128 {
  const first = v128.load(rates + 32 * (load<i32>(labels) as usize));
  const second = v128.load(rates + 32 * (load<i32>(labels, 4) as usize));
  const totals = inline.always(ownTotals(column, labels, bytes));
  return f64x2.add(
    f64x2.mul(v128.shuffle<f64>(first, second, 0, 2), totals),
    v128.shuffle<f64>(first, second, 1, 3),
  );
}

/**
 * For each of `count` rows, whose addresses are listed as Float64: results[r] = Σ (row − other)². The rows go in
 * threes, so the list must have two more, and the results room for them.
 */
export function sumSquaredDifferences(
  row: usize,
  others: usize,
  results: usize,
  count: usize,
  bytes: usize,
): void {
  for (let at: usize = 0; at < 8 * count; at += 24)
    inline.always(sumThree(Term.squared, row, others + at, results + at, bytes));
}

/** Likewise: results[r] = Σ |row − other| */
export function sumAbsoluteDifferences(
  row: usize,
  others: usize,
  results: usize,
  count: usize,
  bytes: usize,
): void {
  for (let at: usize = 0; at < 8 * count; at += 24)
    inline.always(sumThree(Term.absolute, row, others + at, results + at, bytes));
}

/** Likewise: results[r] = Σ row × other */
export function sumProducts(row: usize, others: usize, results: usize, count: usize, bytes: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 24)
    inline.always(sumThree(Term.product, row, others + at, results + at, bytes));
}

/** What each pair of values adds to the sum. Inlining leaves only the chosen one in the loop. */
const enum Term {
  squared,
  absolute,
  product,
}

/** Six running sums, two for each of three rows, need not wait for each other. More would not fit in the registers. */
function sumThree(term: Term, row: usize, others: usize, results: usize, bytes: usize): void {
  let a = load<f64>(others) as usize;
  let b = load<f64>(others, 8) as usize;
  let c = load<f64>(others, 16) as usize;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let lowC = lowA;
  let highA = lowA;
  let highB = lowA;
  let highC = lowA;
  for (const end = row + bytes; row < end; row += 32, a += 32, b += 32, c += 32) {
    const low = v128.load(row);
    lowA = inline.always(addTerm(term, lowA, low, v128.load(a)));
    lowB = inline.always(addTerm(term, lowB, low, v128.load(b)));
    lowC = inline.always(addTerm(term, lowC, low, v128.load(c)));
    const high = v128.load(row, 16);
    highA = inline.always(addTerm(term, highA, high, v128.load(a, 16)));
    highB = inline.always(addTerm(term, highB, high, v128.load(b, 16)));
    highC = inline.always(addTerm(term, highC, high, v128.load(c, 16)));
  }
  store<f64>(results, sumLanes(f64x2.add(lowA, highA)));
  store<f64>(results, sumLanes(f64x2.add(lowB, highB)), 8);
  store<f64>(results, sumLanes(f64x2.add(lowC, highC)), 16);
}

function addTerm(term: Term, sum: v128, a: v128, b: v128): v128 {
  if (term === Term.product) return f64x2.add(sum, f64x2.mul(a, b));
  const difference = f64x2.sub(a, b);
  return f64x2.add(sum, term === Term.squared ? f64x2.mul(difference, difference) : f64x2.abs(difference));
}

function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** row = √row */
export function squareRoots(row: usize, bytes: usize): void {
  for (const end = row + bytes; row < end; row += 16) v128.store(row, f64x2.sqrt(v128.load(row)));
}

/** row = unit × ⁴√row */
export function fourthRoots(row: usize, unit: f64, bytes: usize): void {
  for (const end = row + bytes; row < end; row += 16)
    v128.store(row, f64x2.mul(f64x2.splat(unit), f64x2.sqrt(f64x2.sqrt(v128.load(row)))));
}

/** lengths = min(lengths, hop + onward) */
export function takeShorter(lengths: usize, hop: f64, onward: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const length = f64x2.add(f64x2.splat(hop), v128.load(onward + at));
    v128.store(lengths + at, f64x2.pmin(v128.load(lengths + at), length));
  }
}

/** lengths = min(lengths, hop + (onward × perUnit)⁴) */
export function takeShorterByPowers(
  lengths: usize,
  hop: f64,
  onward: usize,
  perUnit: f64,
  bytes: usize,
): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const scaled = f64x2.mul(v128.load(onward + at), f64x2.splat(perUnit));
    const square = f64x2.mul(scaled, scaled);
    const length = f64x2.add(f64x2.splat(hop), f64x2.mul(square, square));
    v128.store(lengths + at, f64x2.pmin(v128.load(lengths + at), length));
  }
}

/**
 * Adds one object's row to the tallies of `survey.ts`, which are seven rows `apart` bytes from each other. The object
 * is the `count`th.
 */
export function tallyRow(
  row: usize,
  bytes: usize,
  tallies: usize,
  apart: usize,
  count: f64,
  degreesOfFreedom: f64,
): void {
  const one = f64x2.splat(1);
  for (const end = row + bytes; row < end; row += 16, tallies += 16) {
    const value = v128.load(row);
    const isKnown = f64x2.eq(value, value);
    let at = tallies;
    v128.store(at, f64x2.pmin(v128.load(at), value));
    v128.store((at += apart), f64x2.pmax(v128.load(at), value));
    inline.always(addTo((at += apart), v128.and(value, isKnown)));
    inline.always(addTo((at += apart), v128.and(one, f64x2.eq(value, f64x2.splat(0)))));
    inline.always(addTo((at += apart), v128.andnot(one, isKnown)));
    // Welford's update of the mean and the variance gives a constant feature exactly 0.
    const gap = f64x2.sub(value, v128.load((at += apart)));
    inline.always(addTo(at, f64x2.div(gap, f64x2.splat(count))));
    const square = f64x2.mul(gap, f64x2.sub(value, v128.load(at)));
    inline.always(addTo(at + apart, f64x2.div(square, f64x2.splat(degreesOfFreedom))));
  }
}

function addTo(at: usize, pair: v128): void {
  v128.store(at, f64x2.add(v128.load(at), pair));
}
