import { deviation, max, mean, range, sort } from 'd3';
import { variancesOf } from '../../data/spread.ts';
import type { RunSpec } from '../../methods/methods.ts';
import { type Features, selectColumns } from '../../problem/features.ts';
import { FORMULAS } from '../../problem/metrics.ts';
import { Problem } from '../../problem/problem.ts';
import { randomStream } from '../../problem/random.ts';
import { flat, onePeaked } from './null-tables.ts';
import { atMost, quickRun, silhouetteIn } from './quick-run.ts';

export const TABLES_OF_A_KIND = 19;
/** Objects² × features, which is what making and clustering one table costs. */
const MOST_WORK = 3e7;

/** How the mean silhouette stands beside those of tables without groups. */
export interface Chance {
  /** How many objects each table was cut to. */
  objects: number;
  silhouette: number;
  /** The highest among the tables that decided the standing. */
  highest: number;
  /** `far` above all tables of both kinds, `above` those with the data's own distributions, or `within` them. */
  standing: 'far' | 'above' | 'within';
}

/** For each k. All tables, the user's too, are cut to one size and clustered in one way. */
export function* compareWithChance(all: Features, spec: RunSpec, ks: number[]): Generator<number, Chance[]> {
  const objects = atMost(all, Math.min(600, Math.max(300, 15 * max(ks)!)));
  const features = mostVariable(objects, Math.max(200, Math.floor(MOST_WORK / (objects.n * objects.n))));
  const silhouettesOf = (table: Features) => {
    const problem = new Problem(table, spec.settings);
    return ks
      .map((k) => Math.min(k, table.n))
      .map((k) => silhouetteIn(problem, quickRun(problem, spec, k), k));
  };
  // A box has corners below zero, which amounts cannot have.
  const kinds = FORMULAS[spec.settings.metric].needsCounts ? [onePeaked] : [onePeaked, flat];
  const found: number[][][] = [];
  for (const kind of kinds) {
    const [draw, ofKind] = [kind(features), [] as number[][]];
    for (let table = 0; table < TABLES_OF_A_KIND; table++) {
      ofKind.push(silhouettesOf(draw(randomStream(found.length, table))));
      yield (found.length + ofKind.length / TABLES_OF_A_KIND) / kinds.length;
    }
    found.push(ofKind);
  }
  return silhouettesOf(features).map((silhouette, at) => {
    const byKind = found.map((tables) => tables.map((each) => each[at]));
    const beats = (others: number[], deviations: number) =>
      silhouette > Math.max(...others, mean(others)! + deviations * deviation(others)!);
    // The k was perhaps chosen for its silhouette, so merely coming first is too easy.
    const standing = byKind.every((others) => beats(others, 3))
      ? 'far'
      : beats(byKind[0], 2.5)
        ? 'above'
        : 'within';
    const highest = max(standing === 'far' ? byKind.flat() : byKind[0])!;
    return { objects: objects.n, silhouette, highest, standing };
  });
}

function mostVariable(features: Features, count: number): Features {
  const { width } = features;
  if (width <= count) return features;
  const variances = variancesOf(features);
  const kept = sort(range(width), (f) => -variances[f]).slice(0, count);
  return selectColumns(features, kept);
}
