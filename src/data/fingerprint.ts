import type { DataSet } from './data-set.ts';

/** A short text that changes with any value or class (FNV-1a over 32-bit words). */
export function fingerprint({ n, values, rows: { classes } }: DataSet): string {
  let hash = 0x811c9dc5;
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  for (let at = 0; at < values.length; at++) {
    // Engines differ in the bits of NaN. Stored fingerprints count -Inf as missing.
    const isMissing = !Number.isFinite(values[at]);
    hash = mix(hash, isMissing ? -1 : words[2 * at]);
    hash = mix(hash, isMissing ? -1 : words[2 * at + 1]);
  }
  for (const label of classes[0]?.labels ?? []) hash = mix(hash, label);
  return `${n}-${(hash >>> 0).toString(36)}`;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x01000193);
  // Multiplying only carries upwards, and round numbers differ in their high bits alone.
  return product ^ (product >>> 15);
}
