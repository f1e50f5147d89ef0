import { sum } from 'd3';
import { drawWeighted, type Random } from '../../problem/random.ts';

/** For each α of the grid 0, 0.1, … 1: how often it was used, and the sum of the local optima it led to. */
export type AlphaRecords = readonly { alpha: number; uses: number; total: number }[];

export const UNTRIED_ALPHAS: AlphaRecords = Array.from({ length: 11 }, (_, tenths) => ({
  alpha: tenths / 10,
  uses: 0,
  total: 0,
}));

/** Mean objectives lie close together, so their ratios are raised to this power to tell them apart. */
const AMPLIFICATION = 10;

/** Reactive GRASP (Prais and Ribeiro): draws α with a weight of (best / its mean objective)¹⁰. */
export function drawAlpha(records: AlphaRecords, best: number, random: Random): number {
  const weights = records.map(({ uses, total }) => {
    // An untried value is presumed as good as the best, so that each gets its turn.
    const quality = total > 0 ? best / (total / uses) : 1;
    // Math.pow may differ in its last bit between engines; multiplication may not.
    let weight = 1;
    for (let power = 0; power < AMPLIFICATION; power++) weight *= quality;
    return weight;
  });
  return records[drawWeighted(weights, sum(weights), random)].alpha;
}

export function recordAlpha(records: AlphaRecords, alpha: number, objective: number): AlphaRecords {
  return records.map((record) =>
    record.alpha === alpha ? { alpha, uses: record.uses + 1, total: record.total + objective } : record,
  );
}
