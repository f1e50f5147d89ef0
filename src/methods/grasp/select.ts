const BUCKETS = 256;
const FEW = 48;
const counts = new Int32Array(BUCKETS + 1);

/**
 * The value that sorting would put at place k, and how many are larger. A histogram narrows the search to one
 * bucket: unlike quickselect, it changes nothing and has no branch for the processor to guess wrong.
 */
export function kthSmallest(values: Float64Array, k: number): { value: number; larger: number } {
  let [least, most] = [values[0], values[0]];
  for (let at = 1; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  if (least === most) return { value: least, larger: 0 };
  const scale = BUCKETS / (most - least);
  if (values.length <= FEW || scale === Infinity) {
    const sorted = values.toSorted();
    return { value: sorted[k], larger: values.length - 1 - sorted.lastIndexOf(sorted[k]) };
  }

  counts.fill(0);
  for (let at = 0; at < values.length; at++) counts[((values[at] - least) * scale) | 0]++;
  let [bucket, below] = [0, 0];
  while (below + counts[bucket] <= k) below += counts[bucket++];
  const inside = new Float64Array(counts[bucket]);
  for (let at = 0, found = 0; found < inside.length; at++) {
    if ((((values[at] - least) * scale) | 0) === bucket) inside[found++] = values[at];
  }
  const { value, larger } = kthSmallest(inside, k - below);
  return { value, larger: larger + values.length - below - inside.length };
}
