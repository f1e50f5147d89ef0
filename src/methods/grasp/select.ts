const BUCKETS = 256;
const FEW = 64;
const counts = new Int32Array(BUCKETS + 1);

/**
 * The value that sorting would put at place k, and how many are larger. A histogram narrows the search to one
 * bucket: unlike quickselect, it changes nothing and has no branch for the processor to guess wrong.
 */
export function kthSmallest(values: Float64Array, k: number): { value: number; larger: number } {
  if (values.length <= FEW) return bySorting(values, k);
  let least = values[0];
  let most = values[0];
  for (let at = 1; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  if (least === most) return { value: least, larger: 0 };
  const scale = BUCKETS / (most - least);
  if (scale === Infinity) return bySorting(values, k);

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

function bySorting(values: Float64Array, k: number) {
  const sorted = values.toSorted();
  return { value: sorted[k], larger: values.length - 1 - sorted.lastIndexOf(sorted[k]) };
}
