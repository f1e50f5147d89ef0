import { DEFAULT_PREPARATION, type Preparation } from '../data/preparation.ts';
import type { Dissimilarity } from '../settings/problem.ts';
import { QUICK_SEARCH, type Start } from './start.ts';
import { formatCount } from '../text/format.ts';
import type { DataSet } from '../data/data-set.ts';
import { type Portrait, portray } from './portrait.ts';

type Choice = [changes: Partial<Preparation & Dissimilarity>, reason: string] | false;

const WIDE = 50;
const MOST_GENES = 2000;
/** Beyond these, a first look would take more than seconds: objects for the full search, objects at all, and objects² × features. */
const MOST_SEARCHED_HARD = 1000;
const MOST_SOLVED = 4000;
const MOST_WORK = 5e9;
const [SAMPLE, FEWEST_FEATURES] = [2000, 500];

/** Chooses from the numbers alone. It never looks at the classes. */
export function suggestStart(data: DataSet): Start {
  const choices = data.isMatrix ? [] : choicesFor(data, portray(data)).filter((choice) => choice !== false);
  const defaults: Preparation & Dissimilarity = { ...DEFAULT_PREPARATION, metric: 'euclidean', paths: false };
  const { metric, paths, ...preparation } = choices.reduce(
    (all, [changes]) => ({ ...all, ...changes }),
    defaults,
  );
  const n = Math.min(data.n, preparation.topObjects === 'none' ? Infinity : preparation.topObjects);
  return {
    preparation: n > MOST_SOLVED ? { ...preparation, sampleSize: SAMPLE } : preparation,
    problem: { model: 'k-groups', metric, paths },
    effort: n > MOST_SEARCHED_HARD ? QUICK_SEARCH : undefined,
    choices: [
      ...choices.map(([changes, reason]) => ({ changes, reason })),
      { changes: { model: 'k-groups' }, reason: 'Any sizes, since real groups are rarely equal.' },
      ...(n > MOST_SEARCHED_HARD
        ? [{ changes: { stall: QUICK_SEARCH.stall }, reason: 'A short search, to answer in seconds.' }]
        : []),
      ...(n > MOST_SOLVED
        ? [
            {
              changes: { sampleSize: SAMPLE },
              reason: `A sample of ${formatCount(SAMPLE)} is solved, and the others join it.`,
            },
          ]
        : []),
    ],
  };
}

function choicesFor(data: DataSet, portrait: Portrait): Choice[] {
  const { n, width } = data;
  const {
    isBinary,
    isWhole,
    least,
    zeroShare,
    areShares,
    countingShare,
    isLargeAndSkewed,
    rangeRatio,
    agreement,
  } = portrait;
  const empty: Choice = portrait.hasEmptyObjects && [
    { dropEmpty: true },
    'Objects with no values are left out, not invented.',
  ];

  if (isBinary && width >= 3)
    return [
      empty,
      [{ metric: 'jaccard', missing: 'zero' }, 'Jaccard, since the values are presence and absence.'],
    ];

  const lookLikeGenes =
    n >= Math.max(200, 5 * width) && isLargeAndSkewed && agreement > 0.6 && rangeRatio < 30;
  if (width >= 3 && (data.rows.areGenes || (width >= 4 && lookLikeGenes))) {
    // Most of a genome is flat, and a short list was chosen already.
    const topObjects =
      n > MOST_GENES / 4 ? Math.min(MOST_GENES, Math.max(MOST_GENES / 4, Math.round(n / 4))) : n;
    return [
      empty,
      ...logarithm(portrait, 'features'),
      topObjects < n && [
        { topObjects },
        `The ${formatCount(topObjects)} most variable genes, since flat ones have no profile.`,
      ],
      [
        { metric: 'pearson' },
        'Pearson, to compare genes by the shape of their profiles and not their level.',
      ],
    ];
  }

  const areSparseCounts = isWhole && zeroShare >= 0.4 && countingShare >= 0.25 && width <= MOST_GENES;
  if (least >= 0 && width >= 5 && (areSparseCounts || (areShares && !isLargeAndSkewed))) {
    return [
      empty,
      !areShares && [{ depth: 'objects' }, 'One depth, so that a sample’s total does not count.'],
      [{ metric: 'bray-curtis' }, 'Bray–Curtis, since the values look like abundances.'],
    ];
  }

  if (width > WIDE) {
    const affordable = 100 * Math.floor(MOST_WORK / (n * Math.min(n, MOST_SOLVED)) / 100);
    const topFeatures = Math.min(MOST_GENES, Math.max(FEWEST_FEATURES, affordable));
    return [
      empty,
      ...logarithm(portrait, 'objects'),
      width > topFeatures && [
        { topFeatures },
        `The ${formatCount(topFeatures)} most variable features, since the rest add mostly noise.`,
      ],
      [{ metric: 'pearson' }, 'Pearson, since with many features the pattern says more than the level.'],
    ];
  }

  return [
    empty,
    rangeRatio > 3 && [{ scale: 'range' }, 'Each feature from 0 to 1, since their ranges differ widely.'],
    [{ metric: 'euclidean', paths: true }, 'Euclidean along paths, to follow groups of any shape.'],
  ];
}

function logarithm(
  { isLargeAndSkewed, isWhole, least, median }: Portrait,
  samples: 'objects' | 'features',
): Choice[] {
  if (!isLargeAndSkewed) return [];
  const areCounts = isWhole && least >= 0 && least <= 1;
  if (!areCounts && (least < 0 || median >= 50))
    return [
      [
        { floor: 20, transform: 'log2' },
        'Logarithms above a floor of 20, since the values look like raw intensities.',
      ],
    ];
  return [
    areCounts && [{ depth: samples }, 'One depth for all samples, since the values look like raw counts.'],
    [{ transform: 'log2-plus-1' }, 'Logarithms, since a few large values would drown the rest.'],
  ];
}
