// The commonest case of `scanPlainNumber`, in AssemblyScript. It looks at 16 characters at once, and finds the
// cell's end first, so that the processor can begin on the next cell. Arguments are byte addresses.

const MINUS = 0x2d;
const POINT = 0x2e;
const COMMA = 0x2c;
const ZERO = 0x30;
/** So many digits are exact, and so is their power of ten. Their quotient is then rounded correctly. */
const LONGEST = 15;

/**
 * Reads cells such as 7, -0.25 and 1,5 from address 0 on, each ended by `stop`, until it meets any other. It writes
 * their ends plus `offset`, their forms and their values, and returns how many there were. `powers` are those of ten.
 */
export function readShortNumbers(
  stop: i32,
  offset: i32,
  powers: usize,
  ends: usize,
  forms: usize,
  values: usize,
): i32 {
  let count = 0;
  for (let start = 0; ; count++) {
    const text = v128.load(start);
    const length = ctz(i8x16.bitmask(i8x16.eq(text, i8x16.splat(i8(stop)))));
    if (length > LONGEST) break;
    const minus = i32(load<u8>(start) === MINUS);
    const digits = i8x16.sub(text, i8x16.splat(i8(ZERO)));
    const isOther = i8x16.gt_u(digits, i8x16.splat(9));
    // One bit for each character that is neither a digit nor the sign.
    const others = i8x16.bitmask(isOther) - minus;
    const markAt = ctz(others);
    const mark: i32 = load<u8>(start + markAt);
    const hasMark = markAt < length;
    const whole = markAt - minus;
    const decimals = length - markAt - i32(hasMark);
    if (whole === 0) break;
    if (hasMark && mark !== POINT && mark !== COMMA) break;
    if (hasMark && (decimals === 0 || ctz(others & (others - 1)) < length)) break;

    const mayGroup = decimals === 3 && whole <= 3 && load<u8>(start + minus) !== ZERO;
    const aligned = alignRight(v128.andnot(digits, isOther), length, hasMark ? decimals : length);
    const size = valueOf(aligned) / load<f64>(powers + 8 * decimals);
    store<i32>(ends + 4 * count, offset + start + length);
    // The values of `Form`.
    store<u8>(forms + count, hasMark ? (mark === POINT ? 1 : 2) + (mayGroup ? 2 : 0) : 0);
    store<f64>(values + 8 * count, size * f64(1 - 2 * minus));
    start += length + 1;
  }
  return count;
}

/** The first `length` lanes at the right end, with zeros before them, and without the one before the last `kept`. */
function alignRight(digits: v128, length: i32, kept: i32): v128 {
  const lanes = i8x16(-16, -15, -14, -13, -12, -11, -10, -9, -8, -7, -6, -5, -4, -3, -2, -1);
  // A true comparison is −1, and a negative source gives 0.
  const skips = i8x16.lt_s(lanes, i8x16.splat(i8(-kept)));
  return i8x16.swizzle(digits, i8x16.add(i8x16.add(lanes, i8x16.splat(i8(length))), skips));
}

/** Sixteen digits as one number. Neighbours are joined into twos, then fours, then eights. */
function valueOf(digits: v128): f64 {
  const twos = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(10 * 256 + 1)), 8);
  const fours = i32x4.dot_i16x8_s(twos, i16x8(100, 1, 100, 1, 100, 1, 100, 1));
  const eights = i32x4.dot_i16x8_s(
    i16x8.narrow_i32x4_s(fours, fours),
    i16x8(10_000, 1, 10_000, 1, 0, 0, 0, 0),
  );
  return f64(i32x4.extract_lane(eights, 0)) * 1e8 + f64(i32x4.extract_lane(eights, 1));
}
