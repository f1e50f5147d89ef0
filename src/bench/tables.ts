import { writeFileSync } from 'node:fs';
import { range } from 'd3';
import { bell } from '../data/shapes.ts';
import type { Features } from '../problem/features.ts';
import { randomStream } from '../problem/random.ts';

/** Seeded, overlapping clouds of points. */
export function clouds(n: number, width: number, count = 8): Features {
  const random = randomStream(7, 0);
  const centres = range(count).map(() => range(width).map(() => 1.2 * bell(random)));
  const values = new Float64Array(n * width);
  for (let i = 0; i < n; i++) {
    const centre = centres[random.below(count)];
    for (let f = 0; f < width; f++) values[i * width + f] = 10 + centre[f] + bell(random);
  }
  return { n, width, values };
}

/** Writes a table beside the benchmark's build, and returns its path. */
export function writeTable({ n, width, values }: Features, corner = 'id'): string {
  const path = `.bench/${n}x${width}.csv`;
  const rows = range(n).map((i) => [
    `r${i}`,
    ...Array.from(values.subarray(i * width, (i + 1) * width), (value) => value.toFixed(4)),
  ]);
  writeFileSync(path, [[corner, ...range(width).map((f) => `c${f}`)], ...rows].join('\n'));
  return path;
}
