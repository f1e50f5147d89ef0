import { sort } from 'd3';
import {
  type ClusterMarkers,
  comparedValues,
  differencesOf,
  hasFoldChanges,
} from '../clustering/cluster-markers.ts';
import { profileFeatures } from '../clustering/markers.ts';
import type { DataSet } from '../data/data-set.ts';
import { inOwnWords, nounsOf } from '../data/nouns.ts';
import type { Row } from '../data/write-csv.ts';
import { type Labels, membersOf } from '../problem/solution.ts';
import { idAndName, idHeader, rounded } from './tables.ts';

/** Means come in any unit, so they keep digits rather than decimals. */
const significant = (value: number) => Number(value.toPrecision(6));

export function differenceName(data: DataSet): string {
  return hasFoldChanges(data) ? 'log2 fold change' : 'difference';
}

/** How to read the markers' numbers. */
export function describeMarkers(data: DataSet): string {
  const values = data.logarithm ? `the values as ${data.logarithm}` : 'the values';
  return inOwnWords(
    [
      'Markers are the clustered features that differ most between a cluster and all other objects, by Cohen’s d.',
      `Means are of ${values}, before any scaling${data.rows.areGenes ? ', less each gene’s own mean' : ''}.`,
      hasFoldChanges(data) &&
        `The log2 fold change is their difference${data.logarithm === 'log2' ? '' : ', and is damped for low values by what was added to x'}.`,
      'The clusters were found from the same numbers, so markers describe them and are no test.',
    ]
      .filter(Boolean)
      .join(' '),
    data,
  );
}

/** A row for each marker of each cluster. */
export function markerRows(data: DataSet, markers: ClusterMarkers[], names: string[]): Row[] {
  const ifNamed = (cell: string) => (names.some(Boolean) ? [cell] : []);
  return [
    [
      'cluster',
      ...ifNamed('cluster name'),
      ...idHeader(data.columns, nounsOf(data).feature),
      'direction',
      'mean in cluster',
      'mean in the rest',
      differenceName(data),
      'Cohen’s d',
    ],
    ...markers.flatMap(({ higher, lower }, cluster) =>
      [...higher, ...lower].map(({ feature, effect, own, rest }) => [
        cluster + 1,
        ...ifNamed(names[cluster]),
        ...idAndName(data.columns, feature),
        effect > 0 ? 'higher' : 'lower',
        ...[own, rest, own - rest].map(significant),
        rounded(effect),
      ]),
    ),
  ];
}

/** Every feature, by the share of its variance that lies between the clusters, with its mean and effect in each. */
export function rankingRows(data: DataSet, labels: Labels, titles: string[]): Row[] {
  const compared = comparedValues(data);
  const clusters = membersOf(labels, titles.length).map((members) => differencesOf(compared, members));
  const each = (words: string) => titles.map((title) => `${words} ${title}`);
  const withFolds = hasFoldChanges(data);
  return [
    [
      ...idHeader(data.columns, nounsOf(data).feature),
      'share of variance between clusters',
      'highest in',
      ...each('d of'),
      ...each(data.rows.areGenes ? 'centred mean in' : 'mean in'),
      ...(withFolds ? each('log2 fold change of') : []),
    ],
    ...sort(profileFeatures(compared, labels, titles.length), ({ explained }) => -explained).map(
      ({ feature, explained, peak }) => {
        const differences = clusters.map((all) => all[feature]);
        return [
          ...idAndName(data.columns, feature),
          rounded(explained),
          titles[peak],
          ...differences.map(({ effect }) => rounded(effect)),
          ...differences.map(({ own }) => significant(own)),
          ...(withFolds ? differences.map(({ own, rest }) => rounded(own - rest)) : []),
        ];
      },
    ),
  ];
}
