import { hasProfiles } from '../../analysis/cell-scale.ts';
import type { DataSet } from '../../data/data-set.ts';

/** Across more features, a line is only of use if their order means something. */
const MOST_UNORDERED_FEATURES = 100;

/** Which panels suit the data, on the page and in the report. */
export function panelsFor(data: DataSet) {
  const profilesPlace =
    data.isMatrix || data.width < 3 || data.columns.indicators
      ? 'nowhere'
      : hasProfiles(data)
        ? 'first'
        : data.width <= MOST_UNORDERED_FEATURES
          ? 'later'
          : 'nowhere';
  return {
    profilesPlace,
    hasHeatMap: !data.isMatrix,
    hasMarkers: !data.isMatrix && !(data.rows.areGenes && profilesPlace === 'first'),
  } as const;
}
