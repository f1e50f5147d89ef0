import { SEARCH_FIELDS, type Settings } from './search.ts';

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

/** A setting's name where there is little room. */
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
