const bits = new DataView(new ArrayBuffer(8));
const TERMS = Float64Array.of(21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1).map((odd) => 1 / odd);

/** log₂ by arithmetic alone. Math.log2 differs in its last bit between engines, and so would the run. */
export function log2(value: number): number {
  // Subnormal numbers have no exponent to read.
  if (value < 1e-300) return log2(value * 0x1_0000_0000 * 0x1_0000_0000) - 64;
  // value = m · 2^exponent with m near 1, where ln m = 2(z + z³/3 + z⁵/5 + …) for z = (m − 1)/(m + 1).
  bits.setFloat64(0, value);
  let exponent = (bits.getUint16(0) >> 4) - 1023;
  bits.setUint16(0, (bits.getUint16(0) & 0xf) | (1023 << 4));
  let m = bits.getFloat64(0);
  if (m > Math.SQRT2) {
    m /= 2;
    exponent++;
  }
  const z = (m - 1) / (m + 1);
  let series = 0;
  for (let term = 0; term < TERMS.length; term++) series = series * z * z + TERMS[term];
  return exponent + 2 * z * series * Math.LOG2E;
}
