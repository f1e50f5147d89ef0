import { cross, range } from 'd3';
import type { DissimilarityMatrix } from '../../problem/matrix.ts';

/** The problem as an integer program in CPLEX's LP format, which most solvers read. */
export function integerModel(matrix: DissimilarityMatrix, k: number): string {
  const [objects, clusters] = [range(1, matrix.n + 1), range(1, k + 1)];
  const pairs = cross(objects, objects).filter(([i, j]) => i < j);
  const x = (i: number, g: number) => `x_${i}_${g}`;
  // The format limits the length of a line.
  const sumOf = (terms: string[]) =>
    terms.map((term, at) => (at % 6 === 5 ? `${term}\n  ` : term)).join(' + ');
  return [
    `\\ ${matrix.n} objects in ${k} clusters. x_i_g: object i is in cluster g. y_i_j: objects i and j share a cluster.`,
    'Minimize',
    ` objective: ${sumOf(pairs.map(([i, j]) => `${matrix.at(i - 1, j - 1)} y_${i}_${j}`))}`,
    'Subject To',
    ...objects.map((i) => ` placed_${i}: ${sumOf(clusters.map((g) => x(i, g)))} = 1`),
    ...clusters.map((g) => ` filled_${g}: ${sumOf(objects.map((i) => x(i, g)))} >= 1`),
    ...cross(
      pairs,
      clusters,
      ([i, j], g) => ` together_${i}_${j}_${g}: y_${i}_${j} - ${x(i, g)} - ${x(j, g)} >= -1`,
    ),
    'Binary',
    ...cross(objects, clusters, (i, g) => ` ${x(i, g)}`),
    'End\n',
  ].join('\n');
}
