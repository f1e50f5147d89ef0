import { cross, mean, range } from 'd3';
import { silhouetteOf } from '../analysis/assessment.ts';
import { correctedRand } from '../analysis/crand.ts';
import type { Rival } from '../settings/rivals.ts';
import type { Metric, Settings } from '../settings/search.ts';
import { computeMatrix } from '../problem/dissimilarity.ts';
import type { Features } from '../problem/features.ts';
import { difference } from '../problem/matching.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { Partition } from '../problem/partition.ts';
import type { Pool } from '../methods/grasp/pool.ts';
import { runRival } from '../methods/rivals/rival.ts';
import type { Summary } from '../methods/grasp/round.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { thin } from '../problem/sampling.ts';
import { search } from '../methods/grasp/search.ts';
import type { Labels } from '../problem/solution.ts';

/** A way to cluster: the search with some settings, or a rival with their k, dissimilarity, stopping and seed. */
export interface Method {
  settings: Settings;
  rival?: Rival;
}

/** The best objective from this moment on. Rounds of post-optimisation count on after the iterations. */
export type Milestone = [round: number, seconds: number, best: number];

/** One run, boiled down to what experiments look at. */
export interface Trial {
  seed: number;
  objective: number;
  silhouette: number;
  crand?: number;
  seconds: number;
  iterations: number;
  rounds: number;
  curve: Milestone[];
  /** A rival's own criterion. */
  criterion?: number;
  /** The mean share of objects that two members of the final pool place differently. */
  diversity?: number;
  /** The share of the iterations' relinkings that beat both parents. */
  winShare?: number;
  /** The objective before and after local search, in an even sample of the iterations. */
  constructed: number[];
  improved: number[];
}

const ITERATIONS_KEPT = 30;

/** Runs any number of trials on one data set, and keeps the matrix for as long as the dissimilarity stays. */
export class TrialRunner {
  private features!: Features;
  private classes?: Labels;
  private built?: { metric: Metric; matrix: DissimilarityMatrix };

  load(features: Features, classes?: Labels): void {
    [this.features, this.classes, this.built] = [features, classes, undefined];
  }

  run({ settings, rival }: Method): { trial: Trial; labels: Labels } {
    const matrix = this.matrixFor(settings.metric);
    const began = performance.now();
    const elapsed = () => (performance.now() - began) / 1000;
    const curve: Milestone[] = [];
    const history: Summary[] = [];
    let rounds = 0;
    const reach = (best: number) => {
      rounds++;
      if (best !== curve.at(-1)?.[2]) curve.push([rounds, elapsed(), best]);
    };
    const result = rival
      ? runToEnd(runRival(rival, this.features, matrix, settings), ({ best }) => reach(best.objective))
      : runToEnd(search(matrix, settings), ({ summary }) => {
          reach(summary.best);
          if (summary.kind === 'iteration') history.push(summary);
        });
    const seconds = elapsed();

    const { labels, objective } = result.best;
    const kept = thin(
      history.filter(({ improved }) => improved !== undefined),
      ITERATIONS_KEPT,
    );
    const trial = {
      seed: settings.seed,
      objective,
      silhouette: meanSilhouette(Partition.of(matrix, settings.k, labels)),
      crand: this.classes && correctedRand(labels, this.classes),
      seconds,
      iterations: result.iterations,
      rounds,
      curve,
      criterion: 'criterion' in result ? result.criterion : undefined,
      diversity: 'pool' in result ? diversityOf(result.pool, settings.k) : undefined,
      winShare: mean(history, ({ relinked, isRelinkingWin }) =>
        relinked === undefined ? undefined : Number(isRelinkingWin),
      ),
      constructed: kept.map(({ constructed }) => constructed!),
      improved: kept.map(({ improved }) => improved!),
    };
    return { trial, labels };
  }

  private matrixFor(metric: Metric): DissimilarityMatrix {
    if (this.built?.metric !== metric) {
      this.built = undefined;
      this.built = { metric, matrix: computeMatrix(this.features, metric) };
    }
    return this.built.matrix;
  }
}

function meanSilhouette(partition: Partition): number {
  const { sizes, labels, k } = partition;
  const costs = new Float64Array(k);
  return mean(labels, (own, i) => {
    for (let cluster = 0; cluster < k; cluster++) costs[cluster] = Math.max(0, partition.cost(i, cluster));
    return silhouetteOf(costs, sizes, own, sizes[own] - 1);
  })!;
}

function diversityOf(pool: Pool, k: number): number | undefined {
  if (pool.length === 0) return undefined;
  const pairs = cross(range(pool.length), range(pool.length)).filter(([a, b]) => a < b);
  const differing = mean(pairs, ([a, b]) =>
    difference(pool[a].labels, pool[b].labels, { k, matchLabels: true }),
  );
  return (differing ?? 0) / pool[0].labels.length;
}
