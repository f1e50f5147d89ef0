import { range, sort, variance } from 'd3';
import { rowOf } from '../../problem/features.ts';
import { rescaledTable } from '../../problem/rescaled-table.ts';
import { surveyOf } from '../../problem/survey.ts';
import { formatList, plural, quote } from '../../text/format.ts';
import { selectFeatures, selectObjects } from '../data-set.ts';
import { PREPARATION_FIELDS as FIELDS } from '../preparation.ts';
import { step, withNote } from './step.ts';

export const topObjects = step({
  field: FIELDS.topObjects,
  picksObjects: true,
  apply(data, count) {
    if (count === 'none' || count >= data.n) return data;
    const ordinary = rescaledTable(data);
    const variances = range(data.n).map((i) => variance(rowOf(ordinary, i)) ?? 0);
    const kept = sort(ranked(variances).slice(0, count));
    return withNote(
      selectObjects(data, kept, 'least variable'),
      `Left out the ${plural(data.n - count, 'least variable object')}, which get no cluster.`,
    );
  },
  describe: (_count, _before, { n }) => `The ${plural(n, 'object')} of largest variance were kept.`,
});

export const topFeatures = step({
  field: FIELDS.topFeatures,
  apply(data, count, basis) {
    if (count === 'none' || count >= data.width) return data;
    const order = ranked(surveyOf(rescaledTable(basis)).features.variances);
    const kept = selectFeatures(data, sort(order.slice(0, count)), 'least variable');
    if (data !== basis) return kept;
    const dropped = order.slice(count).toReversed();
    const names = formatList(
      dropped.slice(0, 3).map((feature) => quote(data.columns.ids[feature])),
      dropped.length,
    );
    return withNote(kept, `Left out the ${plural(dropped.length, 'least variable feature')}: ${names}.`);
  },
  describe: (_count, _before, { width }) =>
    `The ${plural(width, 'feature')} of largest variance ${width === 1 ? 'was' : 'were'} kept.`,
});

/** Their places, from the largest down. */
function ranked(variances: ArrayLike<number>): number[] {
  return sort(range(variances.length), (place) => -variances[place]);
}
