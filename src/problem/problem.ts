import { range } from 'd3';
import { isSameDissimilarity, type Dissimilarity } from '../settings/problem.ts';
import { buildMatrix, measureTo } from './dissimilarity.ts';
import { selectRows, type Features } from './features.ts';
import { MemoryError } from './kernel/kernel.ts';
import { DissimilarityMatrix } from './matrix.ts';
import { runToEnd } from './run-to-end.ts';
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

  private sampleSize!: SampleSize;
  private built?: DissimilarityMatrix;

  constructor(features: Features, dissimilarity: Dissimilarity, sampleSize: SampleSize = 'all') {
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
        this.built = yield* buildMatrix(this.solved, this.dissimilarity.metric);
      } catch (error) {
        const mayShrink = error instanceof MemoryError && this.sampleSize !== 'all';
        const smaller = mayShrink && smallerSample(this.solved.n);
        if (!smaller) throw error;
        this.drawSample(smaller);
      }
    }
    return this.built;
  }

  /** Goes through all objects, given the labels of the solved ones. The others join the cluster where they cost least. */
  *place(labels: Labels, k: number): Generator<Placement> {
    const { features, sample = range(features.n) } = this;
    const members = membersOf(labels, k).map((places) => places.map((place) => sample[place]));
    const measure = measureTo(members.flat(), features, this.dissimilarity.metric);
    const clusters = new Int32Array(features.n).fill(-1);
    sample.forEach((object, place) => (clusters[object] = labels[place]));

    const totals = new Float64Array(k);
    for (let object = 0; object < features.n; object++) {
      sumByCluster(measure(object), members, totals);
      const isSolved = clusters[object] >= 0;
      const cluster = isSolved ? clusters[object] : totals.indexOf(Math.min(...totals));
      yield { object, cluster, isSolved, totals };
    }
  }

  private drawSample(size: SampleSize): void {
    this.sampleSize = size;
    this.sample = size === 'all' ? undefined : chooseSample(this.features.n, size);
    this.solved = this.sample ? selectRows(this.features, this.sample) : this.features;
  }
}

/** The distances come cluster by cluster. */
function sumByCluster(distances: Float64Array, members: number[][], totals: Float64Array): void {
  for (let cluster = 0, at = 0; cluster < members.length; cluster++) {
    let total = 0;
    for (const end = at + members[cluster].length; at < end; at++) total += distances[at];
    totals[cluster] = total;
  }
}
