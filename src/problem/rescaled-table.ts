import type { Features } from './features.ts';
import { rescaled, rescalingOf } from './magnitude.ts';
import { surveyOf } from './survey.ts';

/** The table in a unit that makes its values ordinary, for results that have no unit. */
export function rescaledTable<Data extends Features>(data: Data): Data {
  return rescalingOf(surveyOf(data).largest) === 1 ? data : { ...data, values: rescaled(data.values) };
}

/** The same for a table that is to be measured. Whitening has its own unit, and gives ordinary rows already. */
export function inOrdinaryUnit<Data extends Features>(data: Data): Data {
  return data.whitening ? data : rescaledTable(data);
}
