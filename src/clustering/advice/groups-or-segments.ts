import { mean, range, sum } from 'd3';
import { type DataSet, selectObjects } from '../../data/data-set.ts';
import { nearestPlaces, NEIGHBOURS } from '../../problem/neighbours.ts';
import { computeMatrix } from '../../problem/dissimilarity.ts';
import { inOrdinaryUnit } from '../../problem/rescaled-table.ts';
import { Problem } from '../../problem/problem.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { evenSample, findWhitening } from '../../problem/whitening.ts';
import { findLevels, type Level, markedLevels } from '../levels.ts';
import { type Suggestion, suggest } from '../start.ts';
import { findBorders } from '../verdict/borders.ts';

const MOST_OBJECTS = 500;
/** With fewer objects there is no spread within groups to measure, and paths are the straight lines anyway. */
const FEWEST_OBJECTS = 20;
/** The share of the links between neighbours that cross from one cluster to another, under which nothing joins them. */
const BOTTLENECK = 0.015;
/** Fewer cannot show how the features vary together. */
const OBJECTS_A_FEATURE = 3;
const ALONG_PATHS = { metric: 'euclidean', paths: true, model: 'k-groups' } as const;

/**
 * Paths and whitening find groups of any shape. In one cloud they cut off its thin rim instead, which is no cluster at
 * all. So they are tried on a sample, and kept only if they find a gap.
 */
export function groupsOrSegments(prepared: DataSet): Suggestion[] {
  if (prepared.n < FEWEST_OBJECTS) return [];
  const sample = selectObjects(prepared, evenSample(prepared, MOST_OBJECTS));
  const mayWhiten = sample.width > 1 && sample.n >= OBJECTS_A_FEATURE * sample.width;
  const data = { ...sample, whitening: mayWhiten ? findWhitening(sample) : undefined };
  const levels = runToEnd(findLevels(new Problem(data, ALONG_PATHS), data, ALONG_PATHS.model));
  const shareApart = ({ k, labels }: Level) =>
    mean(runToEnd(findBorders(data, { ...ALONG_PATHS, k }, labels)), ({ standing }) =>
      Number(standing === 'apart'),
    )!;
  const [best, ...others] = markedLevels(levels);
  // Among the many borders of a finer level, one valley may be chance.
  const hasGap =
    shareApart(best) > 0 ||
    others.some((level) => shareApart(level) >= 1 / 3) ||
    shareOfLinksCut(data, best) < BOTTLENECK;
  if (!hasGap)
    return [suggest({ paths: false }, 'Compact segments, since paths through the data find no gap.')];
  return [
    ...(mayWhiten
      ? [suggest({ whiten: true }, 'Whitened by neighbours, so that long and slanted groups count as round.')]
      : []),
    suggest({ paths: true }, 'Along paths, to follow groups of any shape.'),
  ];
}

/** Groups that curl around each other have no valley along any line, but hardly a neighbour in common. */
function shareOfLinksCut(data: DataSet, { labels }: Level): number {
  const matrix = computeMatrix(inOrdinaryUnit(data), 'sqeuclidean');
  const cut = sum(range(data.n), (i) =>
    sum(nearestPlaces(matrix.row(i), NEIGHBOURS, i).places, (j) => Number(labels[j] !== labels[i])),
  );
  return cut / (data.n * NEIGHBOURS);
}
