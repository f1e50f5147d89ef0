import type { RunSpec } from '../../methods/methods.ts';
import type { Features } from '../../problem/features.ts';
import { asPart } from '../../problem/run-to-end.ts';
import { sizesOf, type Labels } from '../../problem/solution.ts';
import { compareWithChance, type Chance } from './chance.ts';
import { chooseK } from './choose-k.ts';
import { resample, type Stability } from './resampling.ts';

/** A cluster holds from this stability on, and dissolves under the other. */
export const HOLDS = 0.8;
export const DISSOLVES = 0.6;
export const FEWEST_OBJECTS = 8;
/** With fewer members, a cluster is an outlier or two rather than a group. */
const SMALLEST_GROUP = 3;
/** Another k fits better if its mean silhouette is so many times as high. */
const BETTER = 1.05;
/** Kaufman and Rousseeuw's strong structure. It stands in for the test that a matrix cannot have. */
const STRONG = 0.7;

export interface Check {
  verdict: 'clear' | 'weak' | 'none';
  stability: Stability;
  sizes: number[];
  /** Missing for a matrix, for one cluster, and for too few objects. */
  chance?: Chance;
  /** Another k that fits better, and whether its clusters stand out from chance. */
  better?: { k: number; isAboveChance: boolean };
}

/** Tests clusters by changing the data. Another seed would test only the search. */
export function* check(features: Features, spec: RunSpec, labels: Labels): Generator<number, Check> {
  const { k } = spec.settings;
  const sizes = [...sizesOf(labels, k)];
  const stability = yield* asPart(0, 0.25, resample(features, spec, labels));
  if (features.n < FEWEST_OBJECTS) return { verdict: 'none', stability, sizes };

  const choice = yield* asPart(0.25, 0.4, chooseK(features, spec, k));
  const own = choice.silhouettes.get(k)!;
  const betterK = choice.k !== k && choice.silhouettes.get(choice.k)! > BETTER * own ? choice.k : undefined;
  const ks = [...new Set([k, choice.k])].filter((each) => each > 1);
  const chances = features.isMatrix ? [] : yield* asPart(0.4, 1, compareWithChance(features, spec, ks));
  const [chance, atChosenK] = [k, choice.k].map((each) => chances[ks.indexOf(each)] as Chance | undefined);

  const groups = stability.clusters.filter((_, cluster) => sizes[cluster] >= SMALLEST_GROUP);
  const held = groups.filter((each) => each >= HOLDS).length;
  const standing = chance?.standing ?? (k === 1 || held === 0 ? 'within' : own >= STRONG ? 'far' : 'above');
  const isAboveChance = atChosenK?.standing === 'far';
  // A long group cut in two can hold, and then only the silhouette tells.
  const isClear =
    standing === 'far' &&
    held >= 2 &&
    stability.clusters.every((each) => each >= HOLDS) &&
    !(betterK && betterK < k && isAboveChance);
  // With a surplus cluster even real groups can fail, so the best k has its say too.
  const verdict = isClear ? 'clear' : standing !== 'within' || (k > 1 && isAboveChance) ? 'weak' : 'none';
  return { verdict, stability, sizes, chance, better: betterK ? { k: betterK, isAboveChance } : undefined };
}
