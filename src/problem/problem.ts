import { range } from 'd3';
import { isSameDissimilarity, type Dissimilarity } from '../settings/problem.ts';
import { type Band, MatrixBuilder, type Measure, measureTo } from './dissimilarity.ts';
import { selectRows, selectRowsLazily, stacked, type Features } from './features.ts';
import { MemoryError } from './kernel/space.ts';
import type { DissimilarityMatrix } from './matrix.ts';
import { checkMetric } from './metrics.ts';
import { Paths } from './paths.ts';
import { asPart, runToEnd } from './run-to-end.ts';
import { chooseSample, smallerSample } from './sampling.ts';

/** How many objects to solve. Unlike the others, `all` fails rather than fall back on a sample. */
export type SampleSize = number | 'auto' | 'all';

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
  private builder?: MatrixBuilder;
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

  /**
   * Some of the solved objects alone. Paths run through the others, and so are found anew. Any other matrix is
   * copied, perhaps over that of an `unused` part.
   */
  part(places: number[], unused?: Problem): Problem {
    const part = new Problem(selectRowsLazily(this.solved, places), this.dissimilarity);
    if (!this.dissimilarity.paths) part.built = this.matrix.part(places, unused?.built);
    return part;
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

  /** Takes a band of the matrix from another thread, and returns the first band that is still lacking. */
  put(band: Band): number {
    return this.builder?.put(band) ?? 0;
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

  /** The same for the rows of another table, which are prepared alike. */
  measureOthers(others: Features): (row: number) => Float64Array {
    const { matrix, paths, solved } = this;
    const direct = measureTo(range(solved.n), stacked(solved, others), this.dissimilarity.metric);
    return (row) => (paths ? paths.extend(matrix, direct(solved.n + row)) : direct(solved.n + row));
  }

  private *buildOnce(): Generator<number, DissimilarityMatrix> {
    this.builder = new MatrixBuilder(this.solved, this.dissimilarity.metric);
    const direct = this.builder.build();
    if (!this.dissimilarity.paths) return yield* direct;
    const matrix = yield* asPart(0, 0.2, direct);
    this.paths = new Paths(matrix);
    yield* asPart(0.2, 1, this.paths.fill(matrix));
    return matrix;
  }

  private drawSample(size: SampleSize): void {
    this.sampleSize = size;
    this.builder = undefined;
    this.sample = size === 'all' ? undefined : chooseSample(this.features.n, size);
    this.solved = this.sample ? selectRows(this.features, this.sample) : this.features;
  }
}
