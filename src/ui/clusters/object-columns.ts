import { range } from 'd3';
import { firmnessOf } from '../../analysis/firmness.ts';
import type { Clustering } from '../../clustering/clustering.ts';
import { formatStability } from '../../clustering/verdict/stability.ts';
import { labelOf, placeIn } from '../../data/side.ts';
import { formatFixed, formatNumber } from '../../text/format.ts';

export interface Column {
  name: string;
  text: (object: number) => string;
  /** What to sort by, where that is not the text. Columns without it are also the ones that are searched. */
  value?: (object: number) => number;
}

export const MOST_FEATURE_COLUMNS = 20;
const RUNNER_UP = 'Runner-up';

export function columnsOf(
  { original, data, assessment, titles }: Pick<Clustering, 'original' | 'data' | 'assessment' | 'titles'>,
  found?: number,
): Column[] {
  const { labels, silhouettes, runnersUp } = assessment;
  const asTracks = data.columns.leftOut.find(({ reason }) => reason === 'track')?.places ?? [];
  const features = [...new Set([found ?? 0, ...range(original.width)])]
    .filter((feature) => feature < original.width && !asTracks.includes(feature))
    .slice(0, data.isMatrix ? 0 : MOST_FEATURE_COLUMNS);
  // The user's own numbers: neither filled, nor logarithms, nor scaled.
  const valueOf = (feature: number) => (i: number) =>
    original.values[placeIn(data.rows, i) * original.width + feature];
  return [
    { name: 'Id', text: (i) => data.rows.ids[i] },
    { name: 'Cluster', text: (i) => titles[labels[i]] },
    ...(data.rows.names ? [{ name: 'Name', text: (i: number) => data.rows.names![i] }] : []),
    numeric(
      'Silhouette',
      (i) => silhouettes[i],
      (value) => formatFixed(value, 2),
    ),
    { name: 'Firmness', text: (i) => firmnessOf(silhouettes[i]) },
    // With a value it is not searched, so that a cluster's name finds only its members.
    { name: RUNNER_UP, text: (i) => titles[runnersUp[i]] ?? '', value: (i) => runnersUp[i] },
    ...original.rows.classes.map((classes): Column => ({
      name: classes.name,
      text: (i) => classes.names[classes.labels[placeIn(data.rows, i)]] ?? '',
    })),
    ...data.rows.tracks.map(({ name, values }) => numeric(name, (i) => values[i])),
    ...features.map((feature) => numeric(labelOf(original.columns, feature), valueOf(feature))),
  ];
}

/** Stability comes and goes on its own. The other columns stay the same objects then, and need no new sorting. */
export function withStability(columns: Column[], stability?: Float64Array): Column[] {
  if (!stability) return columns;
  const place = 1 + columns.findIndex(({ name }) => name === RUNNER_UP);
  return columns.toSpliced(
    place,
    0,
    numeric('Stability', (i) => stability[i], formatStability),
  );
}

function numeric(name: string, value: (object: number) => number, format = plain): Column {
  return { name, value, text: (i) => (Number.isNaN(value(i)) ? '' : format(value(i))) };
}

function plain(value: number): string {
  return formatNumber(value, 5).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** All objects in rising order of a column; “s2” comes before “s10”. */
export function sortedBy({ text, value }: Column, n: number): number[] {
  const objects = range(n);
  if (value) {
    const values = Float64Array.from(objects, (i) => (Number.isNaN(value(i)) ? Infinity : value(i)));
    // A difference would be a new number on the heap for each comparison.
    return objects.sort((a, b) => Number(values[a] > values[b]) - Number(values[a] < values[b]));
  }
  const texts = objects.map(text);
  return objects.sort((a, b) => (texts[a] === texts[b] ? 0 : COLLATOR.compare(texts[a], texts[b])));
}
