import { plural, shorten } from '../text/format.ts';
import type { Dissimilarity } from './problem.ts';
import { type Metric, type Model, SEARCH_FIELDS, type Settings } from './search.ts';

export type SettingKey = keyof Settings;
export type SettingValue = Settings[SettingKey];

export const SETTING_KEYS = Object.keys(SEARCH_FIELDS) as SettingKey[];

const SYMBOLS: Partial<Record<SettingKey, string>> = {
  k: 'k',
  alpha: 'α',
  rho: 'ρ',
  delta: 'δ',
  stall: 'stall',
  iterations: 'iterations',
  seconds: 'seconds',
  filter: 'filter',
};

/** A setting's short name, for chart labels and the names of configurations. */
export function shortName(key: SettingKey): string {
  return SYMBOLS[key] ?? SEARCH_FIELDS[key].label.toLowerCase();
}

export function describeValue(key: SettingKey, value: SettingValue): string {
  const field = SEARCH_FIELDS[key];
  if (field.kind === 'switch') return value ? 'on' : 'off';
  return field.kind === 'choice' ? (field.choices as Record<string, string>)[String(value)] : String(value);
}

/** "α = 0.3", "direction mixed", "post-optimisation off". */
export function describeSetting(key: SettingKey, value: SettingValue): string {
  if (key === 'method' && value === 'grasp') return 'plain GRASP';
  const isSymbol = shortName(key).length === 1 && typeof value === 'number';
  return `${shortName(key)} ${isSymbol ? '= ' : ''}${describeValue(key, value).toLowerCase()}`;
}

export const OBJECTIVES: Record<Model, string> = {
  'min-sum': 'the sum of the dissimilarities within clusters',
  'k-groups':
    'the sum of the dissimilarities within each cluster, divided by its size and added over the clusters',
};

const METRICS: Record<Metric, string> = {
  euclidean: 'Euclidean distances',
  sqeuclidean: 'squared Euclidean distances',
  cityblock: 'city block distances',
  cosine: 'cosine dissimilarities (1 − cos)',
  pearson: 'Pearson dissimilarities (1 − r)',
  spearman: 'Spearman dissimilarities (1 − rank correlation)',
  'abs-cosine': 'absolute cosine dissimilarities (1 − |cos|)',
  'abs-pearson': 'absolute Pearson dissimilarities (1 − |r|)',
  'bray-curtis': 'Bray–Curtis dissimilarities',
  jaccard: 'Jaccard distances',
};

/** "Euclidean distances along paths". */
export function describeDissimilarity(
  { metric, paths }: Dissimilarity,
  { isMatrix }: { isMatrix?: boolean },
): string {
  return `${isMatrix ? 'the given dissimilarities' : METRICS[metric]}${paths ? ' along paths' : ''}`;
}

/** The data, k and model in one line, as under an exported figure. `method` is the name of a rival. */
export function describeProblem(
  data: { name: string; n: number; isMatrix?: boolean },
  settings: Settings,
  method?: string,
  noun = 'object',
): string {
  const model =
    method ?? `${settings.model} by GRASP${settings.method === 'grasp' ? '' : ' with path relinking'}`;
  return `${shorten(data.name, 60)}, ${plural(data.n, noun)}; k = ${settings.k}; ${model}; ${describeDissimilarity(settings, data)}.`;
}
