import type { DissimilarityMatrix } from '../../problem/matrix.ts';
import type { Random } from '../../problem/random.ts';
import { pairCount } from '../../problem/solution.ts';
import type { Model, Settings } from '../../settings/search.ts';
import { EdgeList, gatherEdges, sampleEdges, selectHeaviest } from './edges.ts';

/**
 * L is the list of the heaviest edges that remain inside clusters. Below this many objects it holds all of
 * them; otherwise at most a tenth of the edges of the complete graph.
 */
const SHORT_LIST_FROM = 15;
/**
 * With more than `above` objects, L is chosen from a random sample of `size` edges. K-groups takes a smaller
 * sample, because it gains more from regrouping than from careful constructions.
 */
const SAMPLING: Record<Model, { above: number; size: number }> = {
  'min-sum': { above: 200, size: 512 },
  'k-groups': { above: 55, size: 64 },
};
/**
 * The listing for the first split is the same in every construction. It is cached if the graph has at most
 * this many edges.
 */
const MOST_EDGES_KEPT = 2_000_000;

/** The list L, the edges that it was chosen from, and the number of edges that remain. */
interface Listing {
  list: EdgeList;
  candidates: EdgeList;
  remaining: number;
}

/** Finds the list L for each split, in buffers that all constructions on a matrix share. */
class EdgeLister {
  readonly capacity: number;
  private readonly matrix: DissimilarityMatrix;
  private readonly longestList: number;
  private readonly buffers: Listing;
  /** The cached listing for the first split, when all objects are in one cluster. */
  private first?: Listing;

  constructor(matrix: DissimilarityMatrix, capacity: number) {
    const { n } = matrix;
    this.matrix = matrix;
    this.capacity = capacity;
    this.longestList = n < SHORT_LIST_FROM ? pairCount(n) : Math.floor(pairCount(n) / 10);
    this.buffers = this.allocate();
  }

  listHeaviest(clusters: number[][], random: Random): Listing {
    const isKept =
      clusters.length === 1 && this.capacity === pairCount(this.matrix.n) && this.capacity <= MOST_EDGES_KEPT;
    return isKept
      ? (this.first ??= this.fill(this.allocate(), clusters, random))
      : this.fill(this.buffers, clusters, random);
  }

  private fill({ list, candidates }: Listing, clusters: number[][], random: Random): Listing {
    let remaining = 0;
    for (let g = 0; g < clusters.length; g++) remaining += pairCount(clusters[g].length);
    if (remaining > this.capacity) sampleEdges(this.matrix, clusters, candidates, random);
    else gatherEdges(this.matrix, clusters, candidates);

    // L takes the same share of a sample as it would of all the remaining edges.
    const share = Math.min(1, this.longestList / remaining);
    if (share === 1) return { list: candidates, candidates, remaining };
    selectHeaviest(candidates, Math.round(share * candidates.count), list);
    return { list, candidates, remaining };
  }

  private allocate(): Listing {
    return {
      list: new EdgeList(Math.min(this.capacity, this.longestList)),
      candidates: new EdgeList(this.capacity),
      remaining: 0,
    };
  }
}

const listers = new WeakMap<DissimilarityMatrix, EdgeLister>();

export function listerFor(
  matrix: DissimilarityMatrix,
  { candidateEdges, model }: Pick<Settings, 'candidateEdges' | 'model'>,
): EdgeLister {
  const { above, size } = SAMPLING[model];
  const capacity = candidateEdges === 'sample' && matrix.n > above ? size : pairCount(matrix.n);
  if (listers.get(matrix)?.capacity !== capacity) listers.set(matrix, new EdgeLister(matrix, capacity));
  return listers.get(matrix)!;
}
