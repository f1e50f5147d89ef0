import { deviation, max, mean, median, min, sum } from 'd3';
import { type Cell, Form, holdsNumber } from '../cells.ts';
import type { Grid } from '../grid.ts';

interface Summary {
  name: RegExp;
  /** What it may be, by one formula or another. */
  of: (values: number[]) => (number | undefined)[];
  /** Whether it is one of the values, so that it must match in every column and without slack. */
  isExtreme?: boolean;
}

/** Of a sample, and of a population. */
const deviations = (values: number[]) =>
  [1, 1 - 1 / values.length].map((share) => deviation(values)! * Math.sqrt(share));

const SUMMARIES: Summary[] = [
  { name: /^((grand |sub ?)?totals?|sum|soma|summe):?$/i, of: (values) => [sum(values)] },
  { name: /^(mean|average|avg|m[eé]dia|mittelwert):?$/i, of: (values) => [mean(values)] },
  { name: /^median:?$/i, of: (values) => [median(values)] },
  { name: /^(sd|std\.? ?(dev)?|stdev):?$/i, of: deviations },
  { name: /^sem:?$/i, of: (values) => deviations(values).map((each) => each / Math.sqrt(values.length)) },
  { name: /^count:?$/i, of: (values) => [values.length] },
  { name: /^min:?$/i, of: (values) => [min(values)], isExtreme: true },
  { name: /^max:?$/i, of: (values) => [max(values)], isExtreme: true },
];

/** Summaries are often worked out before the values are rounded. */
const SLACK = 0.01;
const COLUMNS_CHECKED = 60;

/** Whether a row with this name claims to sum up the others. */
export function isSummaryName(name: string): boolean {
  return SUMMARIES.some((summary) => summary.name.test(name));
}

/** Whether a row's numbers are what its name claims of the `others`. Max is also a gene, and a person. */
export function sumsUp(grid: Grid, row: number, name: string, others: number[], numeric: number[]): boolean {
  const { of, isExtreme } = SUMMARIES.find((summary) => summary.name.test(name))!;
  const given = numeric.filter((column) => holdsNumber(grid.read(row, column)));
  const checked = given.filter((_, at) => at % Math.ceil(given.length / COLUMNS_CHECKED) === 0);
  const wasSeen: boolean[] = [];
  // A row of totals may have a mean among them, as for a column of shares.
  const neededShare = isExtreme ? 1 : 2 / 3;
  // It is not yet known which mark, if any, groups thousands. One that no cell had would change nothing.
  return [undefined, Form.commaOrGroup, Form.pointOrGroup].some((grouping) => {
    if (grouping !== undefined && !wasSeen[grouping]) return false;
    const valueOf = ({ form, value }: Cell) => {
      wasSeen[form] = true;
      return form === grouping ? 1000 * value : value;
    };
    let [matches, misses] = [0, 0];
    for (const column of checked) {
      const claimed = valueOf(grid.read(row, column));
      const values: number[] = [];
      for (const other of others) {
        const cell = grid.read(other, column);
        if (holdsNumber(cell)) values.push(valueOf(cell));
      }
      // A column of zeros agrees with every claim.
      if (claimed === 0 && !values.some(Boolean)) continue;
      const error = roundingOf(grid.cell(row, column)) + Math.abs(claimed) * (isExtreme ? 1e-12 : SLACK);
      if (of(values).some((value) => Math.abs(value! - claimed) <= error)) matches++;
      // Most rows sum up nothing, and their other columns need not be read.
      else if (checked.length - ++misses < checked.length * neededShare) return false;
    }
    return matches >= (matches + misses) * neededShare;
  });
}

/** Half a unit of a number's last digit. */
function roundingOf(text: string): number {
  const [, decimals = '', exponent = '0'] = /(?:[.,](\d+))?(?:e([+-]?\d+))?\D*$/i.exec(text)!;
  return 0.5 * 10 ** (Number(exponent) - decimals.length);
}
