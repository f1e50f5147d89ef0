import { max, sort } from 'd3';
import { useMemo } from 'react';

const [BINS, WIDTH, HEIGHT] = [12, 36, 16];

/** A column at a glance: its values in bins, or its commonest words. */
export function Histogram({ read, isWords }: { read: () => ArrayLike<number>; isWords: boolean }) {
  const counts = useMemo(() => (isWords ? commonest(read()) : binned(read())), [read, isWords]);
  const [step, highest] = [WIDTH / Math.max(counts.length, 3), max(counts) || 1];
  const bars = counts.map(
    (count, at) => `M${at * step},${HEIGHT}v${-Math.ceil((HEIGHT * count) / highest)}h${step - 1}V${HEIGHT}`,
  );
  return (
    <svg width={WIDTH} height={HEIGHT} aria-hidden>
      <path d={bars.join('')} fill="var(--faint)" />
    </svg>
  );
}

// Both use plain loops, since iterating over a long column leaves garbage for each value.

/** A negative label is a gap. */
function commonest(labels: ArrayLike<number>): number[] {
  const counts: number[] = [];
  for (let i = 0; i < labels.length; i++)
    if (labels[i] >= 0) counts[labels[i]] = (counts[labels[i]] ?? 0) + 1;
  return sort(counts.filter(Boolean), (count) => -count).slice(0, BINS);
}

function binned(values: ArrayLike<number>): number[] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  const counts = Array<number>(BINS).fill(0);
  for (let i = 0; i < values.length; i++)
    if (Number.isFinite(values[i]))
      counts[Math.min(BINS - 1, Math.floor((BINS * (values[i] - least)) / (most - least)) || 0)]++;
  return counts;
}
