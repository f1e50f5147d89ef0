import { hasProfiles } from '../../analysis/cell-scale.ts';
import type { DataSet } from '../../data/data-set.ts';

/** Which panels suit the data, on the page and in the report. */
export function panelsFor(data: DataSet) {
  const profilesPlace =
    data.isMatrix || data.width < 3 || data.columns.indicators
      ? 'nowhere'
      : hasProfiles(data)
        ? 'first'
        : 'later';
  return {
    profilesPlace,
    hasHeatMap: !data.isMatrix,
    hasMarkers: !data.isMatrix && !(data.rows.areGenes && profilesPlace === 'first'),
  } as const;
}
