import { range } from 'd3';
import type { SettingKey, SettingValue } from '../settings/describe.ts';
import { parseField } from '../settings/field.ts';
import { SEARCH_FIELDS } from '../settings/search.ts';
import { InputError } from '../text/input-error.ts';

const USUAL: Partial<Record<SettingKey, (n: number) => SettingValue[]>> = {
  k: (n) => range(2, Math.min(n, 10) + 1),
  alpha: () => [0, 0.2, 0.4, 0.6, 0.8, 1, 'random', 'reactive'],
  filter: () => [0, 0.5, 1, 2, 'none'],
  maxSweeps: () => [1, 2, 4, 8, 'none'],
  truncate: () => [0.1, 0.25, 0.5, 0.75, 1],
  poolSize: () => [1, 2, 3, 5, 10, 20],
  rho: () => [1, 2, 3, 5],
  delta: (n) => [...new Set([0, 0.05, 0.1, 0.2, 0.4, 0.7].map((share) => Math.round(share * n)))],
  shakes: () => [0, 10, 50, 200],
  regroupings: () => [0, 5, 20, 50],
  stall: () => [5, 15, 50, 150],
  leastGain: () => [0, 0.001, 0.01, 0.1],
  iterations: () => [5, 15, 50, 150],
  seconds: () => [0.01, 0.03, 0.1],
  target: () => ['none'],
};

/** Values worth trying, as the user would type them. */
export function usualValues(key: SettingKey, n: number): string {
  const field = SEARCH_FIELDS[key];
  return (
    field.kind === 'switch'
      ? ['off', 'on']
      : field.kind === 'choice'
        ? Object.keys(field.choices)
        : USUAL[key]!(n)
  ).join(', ');
}

export function parseValue(key: SettingKey, word: string): SettingValue {
  const field = SEARCH_FIELDS[key];
  if (field.kind !== 'switch') return parseField(field, word, field.label) as SettingValue;
  if (word !== 'on' && word !== 'off') throw new InputError(`${field.label} is either on or off.`);
  return word === 'on';
}

export function parseValues(key: SettingKey, text: string): SettingValue[] {
  const field = SEARCH_FIELDS[key];
  const values = (text.match(/[^\s,;]+/g) ?? []).map((word) => parseValue(key, word));
  if (new Set(values).size < 2)
    throw new InputError(`Give at least two values for ${field.label}, with commas between them.`);
  return [...new Set(values)];
}
