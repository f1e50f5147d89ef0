import { choice, initialValues, type ValuesOf } from './field.ts';

/** How the data is prepared, in the order in which the steps are applied. */
export const PREPARATION_FIELDS = {
  missing: choice({
    label: 'Missing values',
    help: 'What becomes of a missing cell. The median and the mean are those of its feature.',
    choices: {
      median: 'Fill with the median',
      mean: 'Fill with the mean',
      zero: 'Fill with 0',
      drop: 'Drop the object',
    },
    initial: 'median',
  }),
  scale: choice({
    label: 'Scaling',
    help: 'Puts all features on one scale, so that none counts for more because of its units.',
    choices: {
      none: 'None',
      zscore: 'Z-score',
      mad: 'Z-score by mean deviation',
      range: 'Range 0 to 1',
    },
    initial: 'none',
  }),
};

export type Preparation = ValuesOf<typeof PREPARATION_FIELDS>;

export const DEFAULT_PREPARATION: Preparation = initialValues(PREPARATION_FIELDS);
