import { extent, rollup, sum } from 'd3';
import { dot } from '../../analysis/eigen.ts';
import { type Features, rowOf } from '../../problem/features.ts';
import { type Labels, pairCount } from '../../problem/solution.ts';

/** The objects in sets of identical rows. Given labels, a set lies within one cluster. */
export function identicalRows(data: Features, labels?: Labels): number[][] {
  const sets: number[][] = [];
  // Comparing weighted sums first spares a wide table most comparisons of whole rows.
  const bySum = new Map<number, number[][]>();
  const weights = new Float64Array(data.width).map((_, f) => Math.sqrt(f + 2));
  for (let object = 0; object < data.n; object++) {
    const row = rowOf(data, object);
    const key = dot(row, weights);
    const alike = bySum.get(key) ?? [];
    const own = alike.find(
      ([other]) =>
        labels?.[other] === labels?.[object] && rowOf(data, other).every((value, f) => value === row[f]),
    );
    if (own) own.push(object);
    else {
      sets.push([object]);
      bySum.set(key, [...alike, sets.at(-1)!]);
    }
  }
  return sets;
}

/**
 * One object of each set of copies, or undefined if all objects are evidence of their own. Copies would make a peak of
 * every row. But among words and steps a real group makes some rows identical, and their number is what shows it.
 */
export function withoutCopies(data: Features, labels: Labels, k: number): number[] | undefined {
  const sets = identicalRows(data, labels);
  // With one set for each cluster, nothing lies between them.
  if (sets.length === data.n || sets.length <= k) return undefined;
  const firsts = sets.map(([first]) => first);
  const [fewest, most] = extent(sets, ({ length }) => length) as [number, number];
  const isRepeatedEvenly = fewest > 1 && most <= 2 * fewest;
  return isRepeatedEvenly || !couldCoincide(data, firsts) ? firsts : undefined;
}

const MOST_STEPS = 10;

/** Whether chance would make a pair of these objects identical in all columns that have more than a few values. */
function couldCoincide({ width, values }: Features, objects: number[]): boolean {
  const pairs = pairCount(objects.length);
  let expected = pairs;
  for (let f = 0; f < width && expected >= 1; f++) {
    const counts = rollup(
      objects,
      ({ length }) => length,
      (object) => values[object * width + f],
    );
    if (counts.size > Math.min(MOST_STEPS, objects.length / 2))
      expected *= sum(counts.values(), (count) => pairCount(count)) / pairs;
  }
  return expected >= 1;
}
