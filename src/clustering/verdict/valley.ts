import { bisectLeft, bisectRight, maxIndex, range, sort } from 'd3';
import { log2 } from '../../data/log2.ts';
import { thin } from '../../problem/sampling.ts';

/** Places on a line. */
export type Line = number[];

/** Where a cluster's body may begin and end, as shares of its side of the line. */
const BODIES = [
  [0, 1],
  [0.1, 0.9],
  [0.25, 0.75],
  [0, 0.5],
  [0.5, 1],
  [0.4, 0.9],
  [0.1, 0.6],
];
const MOST_EDGES = 24;

/**
 * The evidence for a valley between two places on a line, as the logarithm of a likelihood ratio. A cloud with one
 * peak is never thinner between two places than at both. So each stretch between them is set against the body of the
 * points on its left and against that on its right, and the weaker of the two sides counts.
 */
export function depthOfValley(line: Line, from: number, to: number): number {
  const places = Float64Array.from(line).sort();
  const [first, last] = [
    Math.max(1, bisectLeft(places, from)),
    Math.min(places.length - 2, bisectRight(places, to) - 1),
  ];
  if (last <= first) return 0;
  // A stretch ends at a point. Both ends of the widest gap are tried, and an even choice of the others.
  const widest = first + maxIndex(range(first, last), (at) => places[at + 1] - places[at]);
  const edges = sort(
    new Set([
      first,
      last,
      widest,
      widest + 1,
      ...thin(range(first, last), MOST_EDGES),
      ...range(-8, 10, 2).map((step) => Math.max(first, Math.min(last, widest + step))),
    ]),
  );
  // Copies would make a body infinitely dense.
  const narrowest = (places.at(-1)! - places[0]) / places.length / 50;
  const stretch = (start: number, end: number) =>
    stretchOf(end - start, Math.max(places[end] - places[start], narrowest * (end - start)));
  const bodiesIn = (start: number, end: number) =>
    BODIES.map(([a, b]) =>
      stretch(Math.round(start + a * (end - start)), Math.round(start + b * (end - start))),
    );
  const onLeft = edges.map((edge) => bodiesIn(0, edge));
  const onRight = edges.map((edge) => bodiesIn(edge, places.length - 1));

  let deepest = 0;
  for (let left = 0; left < edges.length; left++)
    for (let right = left + 1; right < edges.length; right++) {
      const valley = stretch(edges[left], edges[right]);
      const depth = against(valley, onLeft[left]);
      if (depth > deepest) deepest = Math.max(deepest, Math.min(depth, against(valley, onRight[right])));
    }
  return deepest;
}

function against(valley: Stretch, bodies: Stretch[]): number {
  return bodies.reduce((most, body) => Math.max(most, thinness(valley, body)), 0);
}

interface Stretch {
  /** Between neighbouring points. */
  gaps: number;
  length: number;
  /** The log-likelihood of the gaps under their own density, without the terms that cancel. */
  fit: number;
}

function stretchOf(gaps: number, length: number): Stretch {
  return { gaps, length, fit: gaps > 0 ? gaps * log2(gaps / length) * Math.LN2 : 0 };
}

/** How much likelier the gaps are if the valley has a lower density of its own than if it has the body's. */
function thinness(valley: Stretch, body: Stretch): number {
  if (body.gaps < 2 || !(valley.gaps / valley.length < body.gaps / body.length)) return 0;
  return valley.fit + body.fit - stretchOf(valley.gaps + body.gaps, valley.length + body.length).fit;
}

/** The depth that about one flat sample of this size in a hundred reaches. Flat is the hardest case with one peak. */
export function depthByChance(n: number): number {
  return 1.2 * log2(n) * Math.LN2 + 0.3;
}
