import { mean, quantile, sort } from 'd3';
import type { Sheet } from '../grid.ts';
import { listsProteins } from './descriptors.ts';
import { jointSteps, type ValuesOf, withoutTotals } from './measures.ts';

/** Replicates and runs have numbers, as properties seldom do. */
export function isNumbered(name: string): boolean {
  return /\d/.test(name.replace(/[[(].*?[\])]/g, ''));
}

/**
 * Samples whose headings share no measure stand together, with the descriptions before and after them. None are
 * returned if those columns differ in size, or if neither their names nor their values show them to be samples.
 */
export function findUnmarkedSamples(
  names: string[],
  noun: Sheet['rowNoun'],
  columns: number[],
  isDescribing: (column: number) => boolean,
  valuesOf: ValuesOf,
): number[] {
  // After its number of peaks, XCMS counts in how many samples of each group the peak was found.
  let counted = names.indexOf('npeaks');
  const isTally = (c: number) =>
    columns.includes(c) && valuesOf(c).every((value) => Number.isInteger(value) && value < names.length);
  while (counted >= 0 && isTally(counted + 1)) counted++;
  const others = columns.filter((c) => c > counted && !isDescribing(c) && !(c === 0 && names[c] === ''));
  if (others.length < 3) return [];

  const sizeOf = (c: number) => mean(valuesOf(c), Math.abs) ?? 0;
  const numbered = others.filter((c) => isNumbered(names[c]));
  const areNumbered = numbered.length > 2 && 3 * numbered.length > others.length;
  const sure = areNumbered ? numbered : others;
  const typical = sort(sure, sizeOf)[sure.length >> 1];
  const isAlike = (c: number) =>
    Math.abs(Math.log10(sizeOf(c) / sizeOf(typical))) < 1 && riseTogether(valuesOf(c), valuesOf(typical));
  // Chemists number their properties too.
  const doNamesTell = noun === 'peak' || listsProteins(names) || (areNumbered && noun !== 'compound');
  if (!doNamesTell && others.filter(isAlike).length < 0.7 * others.length) return [];

  // Among “cytosol” and “nucleus”, “total” may be one more sample.
  const joins = (c: number) => others.includes(c) || (!doNamesTell && columns.includes(c) && isAlike(c));
  let [first, last] = [sure[0], sure.at(-1)!];
  while (joins(first - 1)) first--;
  while (joins(last + 1)) last++;
  const block = columns.filter((c) => (c >= first && c <= last) || (others.includes(c) && isAlike(c)));
  const { members } = withoutTotals(
    { name: '', members: block.map((column) => ({ column, sample: names[column] })) },
    valuesOf,
  );
  const sizes = members.map(({ column }) => sizeOf(column));
  return quantile(sizes, 0.9)! <= 10 * quantile(sizes, 0.25)! ? members.map(({ column }) => column) : [];
}

/** What is abundant in one sample mostly is in the next. Unrelated columns rise together in half of the steps. */
function riseTogether(a: number[], b: number[]): boolean {
  const steps = jointSteps(a, b);
  return steps.filter((step) => step > 0).length > 0.62 * steps.length;
}
