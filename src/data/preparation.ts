import { choice, decimal, initialValues, integer, toggle, type ValuesOf } from '../settings/field.ts';

/** How the data is prepared, in the order in which the steps are applied. */
export const PREPARATION_FIELDS = {
  dropEmpty: toggle({
    label: 'Leave out empty objects',
    help: 'An object with no values at all is left out, rather than filled in.',
    initial: false,
  }),
  missing: choice({
    label: 'Missing values',
    help: 'A missing cell is filled with its feature’s median or mean, with 0, or with the table’s highest value, as suits an undetermined Ct; or its object is dropped.',
    choices: {
      median: 'Median',
      mean: 'Mean',
      zero: 'Zero',
      highest: 'Highest value',
      drop: 'Drop object',
    },
    initial: 'median',
  }),
  depth: choice({
    label: 'One depth for',
    help: 'Samples that were sequenced more deeply have higher counts throughout. This scales each sample to the median total, whether the samples are the objects or the features.',
    choices: { none: 'None', objects: 'Each object', features: 'Each feature' },
    initial: 'none',
  }),
  floor: decimal({
    label: 'Floor',
    help: 'Raise lower values to this one. The lowest intensities are noise, which a logarithm would blow up.',
    min: 0,
    max: Infinity,
    words: ['none'],
    initial: 'none',
  }),
  transform: choice({
    label: 'Logarithm',
    help: 'Makes ratios count rather than differences, as is usual for intensities. Counts with zeros need log2(x + 1).',
    choices: { none: 'None', log2: 'log2(x)', 'log2-plus-1': 'log2(x + 1)' },
    initial: 'none',
  }),
  topObjects: integer({
    label: 'Most variable objects',
    help: 'Keep only so many objects: those whose values vary most after the logarithm. Flat genes have no profile to compare.',
    min: 2,
    max: Infinity,
    words: ['none'],
    initial: 'none',
  }),
  topFeatures: integer({
    label: 'Most variable features',
    help: 'Keep only so many features: those with the largest variance after the logarithm and before scaling.',
    min: 1,
    max: Infinity,
    words: ['none'],
    initial: 'none',
  }),
  scale: choice({
    label: 'Scaling',
    help: 'Puts all features on one scale, so that none counts for more because of its units. A z-score divides by the standard deviation, or by the mean absolute deviation.',
    choices: {
      none: 'None',
      zscore: 'Z-score',
      mad: 'Z-score, mean dev.',
      range: 'Range 0 to 1',
    },
    initial: 'none',
  }),
  sampleSize: integer({
    label: 'Objects to solve',
    help: 'Search on a random sample of this many objects, and give each of the others the cluster where it costs least. Left empty, all are solved up to 8,000, and a sample of 3,000 beyond.',
    min: 2,
    max: 8000,
    words: ['auto'],
    initial: 'auto',
  }),
};

export type Preparation = ValuesOf<typeof PREPARATION_FIELDS>;

export const DEFAULT_PREPARATION: Preparation = initialValues(PREPARATION_FIELDS);
