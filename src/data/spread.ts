import { maxIndex, sum } from 'd3';
import { rescaledTable } from '../problem/rescaled-table.ts';
import { surveyOf } from '../problem/survey.ts';
import { formatShare, quote } from '../text/format.ts';
import type { DataSet } from './data-set.ts';

const DROWNING_SHARE = 0.9;

/** Says so if one feature all but decides the dissimilarities. */
export function drowningRemark(data: DataSet): string | undefined {
  if (data.isMatrix || data.width < 2) return undefined;
  const { variances } = surveyOf(rescaledTable(data)).features;
  const largest = maxIndex(variances);
  const total = sum(variances);
  const share = variances[largest] / total;
  if (!(share > DROWNING_SHARE) || variances.filter((variance) => variance > 0).length < 2) return undefined;
  return `${quote(data.columns.ids[largest])} has ${formatShare(share)} of all variance, and drowns the other features.`;
}
