import { range, shuffler } from 'd3';
import { type Features, rowOf, selectRows } from '../../problem/features.ts';
import { Partition } from '../../problem/partition.ts';
import { Problem } from '../../problem/problem.ts';
import { randomStream } from '../../problem/random.ts';
import { chooseSample } from '../../problem/sampling.ts';
import type { Settings } from '../../settings/search.ts';
import { quickRun } from './quick-run.ts';

const MOST_GENES = 500;
const SHUFFLES = 3;
/** Noise comes within a few per cent of its shuffles. Real patterns lie a fifth or more below them. */
const NEEDED = 0.9;

/**
 * Genes in a few samples form real peaks from skewed noise, one for each sample that can be the highest. So their clusters
 * must also be tighter than those of the same genes with their values shuffled.
 */
export function* beatShuffledGenes(data: Features, settings: Settings): Generator<number, boolean> {
  const genes = selectRows(data, chooseSample(data.n, MOST_GENES) ?? range(data.n));
  const spec = {
    settings: { ...settings, model: 'k-groups', paths: false, k: Math.min(settings.k, genes.n - 1) },
  } as const;
  const objectiveOf = (table: Features) => {
    const problem = new Problem(table, spec.settings);
    return Partition.of(problem.matrix, spec.settings, quickRun(problem, spec, spec.settings.k)).objective;
  };
  const own = objectiveOf(genes);
  const shuffle = shuffler(randomStream(0, 0).unit);
  for (let done = 0; done < SHUFFLES; done++) {
    yield done / SHUFFLES;
    for (let i = 0; i < genes.n; i++) shuffle(rowOf(genes, i));
    if (own > NEEDED * objectiveOf(genes)) return false;
  }
  return true;
}
