import { range, sum } from 'd3';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { costOfJoining, sumWithin, WEIGHTS } from '../problem/models.ts';
import type { Problem } from '../problem/problem.ts';
import { thin } from '../problem/sampling.ts';
import { type Labels, membersOf } from '../problem/solution.ts';
import type { Settings } from '../settings/search.ts';

/** The dissimilarities among an even sample of the objects, row by row. */
export interface MatrixSample {
  objects: number[];
  values: Float64Array;
}

const MOST_SAMPLED_OBJECTS = 300;

export function sampleOfMatrix(matrix: DissimilarityMatrix): MatrixSample {
  const objects = thin(range(matrix.n), MOST_SAMPLED_OBJECTS);
  return { objects, values: Float64Array.from(objects.flatMap((i) => objects.map((j) => matrix.at(i, j)))) };
}

/** The object's cost in each cluster that has members. */
export function costsOf(
  matrix: DissimilarityMatrix,
  { k, model }: Pick<Settings, 'k' | 'model'>,
  labels: Labels,
  object: number,
): number[] {
  const costs: number[] = [];
  membersOf(labels, k).forEach((members, cluster) => {
    if (members.length === 0) return;
    const others = members.filter((member) => member !== object);
    const within = model === 'min-sum' ? 0 : sumWithin(matrix, others);
    costs[cluster] = costOfJoining(
      WEIGHTS[model],
      others.length,
      within,
      sum(others, (other) => matrix.at(object, other)),
    );
  });
  return costs;
}

/** The shortest path between two objects, and its length. */
export function shortestPath(
  { paths, matrix }: Problem,
  from: number,
  to: number,
): { objects: number[]; length: number } | undefined {
  return paths && { objects: paths.between(from, to), length: matrix.at(from, to) };
}
