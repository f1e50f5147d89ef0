const bits = new DataView(new ArrayBuffer(8));

/** log₂ by arithmetic alone. Math.log2 differs in its last bit between engines, and so would the run. */
export function log2(value: number): number {
  // Subnormal numbers have no exponent to read.
  if (value < 1e-300) return log2(value * 0x1_0000_0000 * 0x1_0000_0000) - 64;
  // value = m · 2^exponent with m near 1, where ln m = 2(z + z³/3 + z⁵/5 + …) for z = (m − 1)/(m + 1).
  bits.setFloat64(0, value);
  let exponent = (bits.getUint16(0) >> 4) - 1023;
  bits.setUint16(0, (bits.getUint16(0) & 0xf) | (1023 << 4));
  let m = bits.getFloat64(0);
  if (m > Math.SQRT2) [m, exponent] = [m / 2, exponent + 1];
  const z = (m - 1) / (m + 1);
  let series = 0;
  for (let odd = 21; odd > 0; odd -= 2) series = series * z * z + 1 / odd;
  return exponent + 2 * z * series * Math.LOG2E;
}
