import { difference, minIndex, range } from 'd3';
import { isSameDissimilarity, type Dissimilarity } from '../settings/problem.ts';
import type { Settings } from '../settings/search.ts';
import { buildMatrix, measureTo, type Measure } from './dissimilarity.ts';
import { selectRows, type Features } from './features.ts';
import { MemoryError } from './kernel/space.ts';
import type { DissimilarityMatrix } from './matrix.ts';
import { checkMetric } from './metrics.ts';
import { costOfJoining, WEIGHTS } from './models.ts';
import { Paths } from './paths.ts';
import { asPart, runToEnd } from './run-to-end.ts';
import { chooseSample, smallerSample } from './sampling.ts';
import { membersOf, type Labels } from './solution.ts';

/** How many objects to solve. Unlike the others, `all` fails rather than fall back on a sample. */
export type SampleSize = number | 'auto' | 'all';

/** An object, its cluster, and its total dissimilarity to the solved members of each cluster. The array is reused. */
export interface Placement {
  object: number;
  cluster: number;
  isSolved: boolean;
  totals: Float64Array;
}

/** Prepared data under a dissimilarity, and perhaps a sample of it: what every method is given. */
export class Problem {
  readonly features: Features;
  readonly dissimilarity: Dissimilarity;
  /** If only a sample is solved: its objects. */
  sample?: number[];
  /** The features of that sample, or else of all objects. */
  solved!: Features;

  /** Once a matrix along paths is built: the graph that they run in. */
  paths?: Paths;

  private sampleSize!: SampleSize;
  private built?: DissimilarityMatrix;

  constructor(features: Features, dissimilarity: Dissimilarity, sampleSize: SampleSize = 'all') {
    checkMetric(features, dissimilarity.metric);
    this.features = features;
    this.dissimilarity = dissimilarity;
    this.drawSample(sampleSize);
  }

  /** The same objects under some dissimilarity. If that is the same too, so is the matrix. */
  under(dissimilarity: Dissimilarity): Problem {
    return isSameDissimilarity(dissimilarity, this.dissimilarity)
      ? this
      : new Problem(this.features, dissimilarity, this.sampleSize);
  }

  /** The dissimilarities among the solved objects. */
  get matrix(): DissimilarityMatrix {
    return this.built ?? runToEnd(this.build());
  }

  /** Makes the matrix, and yields the share done. Where memory is short, the sample shrinks until it fits. */
  *build(): Generator<number, DissimilarityMatrix> {
    while (!this.built) {
      try {
        this.built = yield* this.buildOnce();
      } catch (error) {
        const mayShrink = error instanceof MemoryError && this.sampleSize !== 'all';
        const smaller = mayShrink && smallerSample(this.solved.n);
        if (!smaller) throw error;
        this.drawSample(smaller);
      }
    }
    return this.built;
  }

  /** Gives any object's dissimilarities to the solved ones. The array may be reused. */
  measure(): (object: number) => Float64Array {
    const { features, dissimilarity } = this;
    const matrix = dissimilarity.paths ? this.matrix : this.built;
    const { sample = range(features.n), paths } = this;
    const places = new Map(sample.map((object, place) => [object, place]));
    let direct: Measure | undefined;
    return (object) => {
      if (matrix && places.has(object)) return matrix.row(places.get(object)!);
      direct ??= measureTo(sample, features, dissimilarity.metric);
      return paths ? paths.extend(matrix!, direct(object)) : direct(object);
    };
  }

  /** Goes through the solved objects, which have these labels, and then the others, which join the cluster where they cost least. */
  *place(labels: Labels, { k, model }: Pick<Settings, 'k' | 'model'>): Generator<Placement> {
    const measure = this.measure();
    const { features, sample = range(features.n) } = this;
    const members = membersOf(labels, k);
    const [totals, sums] = [new Float64Array(k), new Float64Array(k)];
    for (const [place, object] of sample.entries()) {
      const cluster = labels[place];
      sumByCluster(measure(object), members, totals);
      sums[cluster] += totals[cluster] / 2;
      yield { object, cluster, isSolved: true, totals };
    }
    for (const object of difference(range(features.n), sample)) {
      sumByCluster(measure(object), members, totals);
      const costs = totals.map((total, g) =>
        costOfJoining(WEIGHTS[model], members[g].length, sums[g], total),
      );
      yield { object, cluster: minIndex(costs), isSolved: false, totals };
    }
  }

  private *buildOnce(): Generator<number, DissimilarityMatrix> {
    const direct = buildMatrix(this.solved, this.dissimilarity.metric);
    if (!this.dissimilarity.paths) return yield* direct;
    const matrix = yield* asPart(0, 0.2, direct);
    this.paths = new Paths(matrix);
    yield* asPart(0.2, 1, this.paths.fill(matrix));
    return matrix;
  }

  private drawSample(size: SampleSize): void {
    this.sampleSize = size;
    this.sample = size === 'all' ? undefined : chooseSample(this.features.n, size);
    this.solved = this.sample ? selectRows(this.features, this.sample) : this.features;
  }
}

function sumByCluster(distances: Float64Array, members: number[][], totals: Float64Array): void {
  members.forEach((places, cluster) => {
    let total = 0;
    for (let at = 0; at < places.length; at++) total += distances[places[at]];
    totals[cluster] = total;
  });
}
