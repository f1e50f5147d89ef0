import { rollup, sort, sum } from 'd3';

export interface Wilcoxon {
  /** Two-sided: exact up to 60 differing pairs, and else `normalP`. */
  p: number;
  /** By the normal approximation, corrected for ties and continuity. */
  normalP: number;
  /** −1 if the ranks say that the differences tend to be negative, +1 if positive. */
  direction: number;
}

const MOST_EXACT = 60;

/** The signed-rank test of paired differences. Zeros are dropped, and ties get their middle rank. */
export function wilcoxon(differences: number[]): Wilcoxon {
  const ordered = sort(
    differences.filter((difference) => difference !== 0),
    (difference) => Math.abs(difference),
  );
  const sizes = ordered.map(Math.abs);
  // Twice the middle rank is a whole number.
  const ranks = sizes.map((size) => sizes.indexOf(size) + sizes.lastIndexOf(size) + 2);
  const excess = sum(ranks.filter((_, at) => ordered[at] > 0)) - sum(ranks) / 2;
  if (ordered.length === 0) return { p: 1, normalP: 1, direction: 0 };

  const n = ordered.length;
  const ties = sum(
    rollup(
      sizes,
      (same) => same.length ** 3 - same.length,
      (size) => size,
    ).values(),
  );
  const deviation = Math.sqrt((n * (n + 1) * (2 * n + 1)) / 24 - ties / 48);
  const normalP = normalTails(Math.max(0, Math.abs(excess) / 2 - 0.5) / deviation);
  return {
    p: n <= MOST_EXACT ? exactTails(ranks, Math.abs(excess)) : normalP,
    normalP,
    direction: Math.sign(excess),
  };
}

/** The chance that random signs give a rank sum at least this far from its mean. */
function exactTails(ranks: number[], distance: number): number {
  const total = sum(ranks);
  const chances = new Float64Array(total + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let reached = total; reached >= 0; reached--)
      chances[reached] = (chances[reached] + (chances[reached - rank] ?? 0)) / 2;
  }
  return Math.min(1, sum(chances.filter((_, reached) => Math.abs(reached - total / 2) >= distance)));
}

/** P(|Z| ≥ z), by Marsaglia's series z + z³/3 + z⁵/(3·5) + …, which is good to about 1e-15. */
function normalTails(z: number): number {
  if (z > 8) return 0;
  let series = 0;
  for (let term = z, odd = 3; term > 1e-17 * series; term *= (z * z) / odd, odd += 2) series += term;
  return Math.max(0, 1 - Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2) * series);
}

/** Holm's correction: with these, the chance of any false finding among all the tests stays under the level. */
export function holm(ps: number[]): number[] {
  const corrected: number[] = [];
  let floor = 0;
  sort(ps.keys(), (test) => ps[test]).forEach((test, rank) => {
    corrected[test] = floor = Math.max(floor, Math.min(1, ps[test] * (ps.length - rank)));
  });
  return corrected;
}
