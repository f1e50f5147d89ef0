/** Those that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const MOST_LOW_DIGITS = 6;

/**
 * What `Number` makes of digits that are too many for a double to hold, but sooner. Python and R write
 * such numbers. Any one other character is the decimal mark, with `decimals` digits after it.
 */
export function longDecimal(codes: Uint8Array, from: number, to: number, decimals: number): number {
  // The digits, as a whole number, are exactly high × 10^lowDigits + low.
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  for (let at = from; at < to; at++) {
    const digit = codes[at] - 0x30;
    if (digit < 0) continue;
    if (high < 1e14) high = 10 * high + digit;
    else {
      low = 10 * low + digit;
      lowDigits++;
    }
  }
  if (lowDigits <= MOST_LOW_DIGITS && decimals < POWERS_OF_TEN.length) {
    const scale = POWERS_OF_TEN[lowDigits];
    const divisor = POWERS_OF_TEN[decimals];
    const quotient = (high * scale) / divisor;
    const remainder =
      high * scale - quotient * divisor + (errorOf(high, scale) + low - errorOf(quotient, divisor));
    // The correction is good to fifteen digits, so its rounding is in doubt only halfway between two doubles.
    const correction = remainder / divisor;
    const value = quotient + correction * (1 - 1e-9);
    if (value === quotient + correction * (1 + 1e-9)) return value;
  }
  return Number(new TextDecoder().decode(codes.subarray(from, to)).replace(',', '.'));
}

/** What rounding takes from a × b, exactly, by Dekker's method. */
function errorOf(a: number, b: number): number {
  const aHigh = upperHalfOf(a);
  const bHigh = upperHalfOf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function upperHalfOf(value: number): number {
  const spread = (2 ** 27 + 1) * value;
  return spread - (spread - value);
}
