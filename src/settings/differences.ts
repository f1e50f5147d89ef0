import { describeSetting, SETTING_KEYS, type SettingKey } from './describe.ts';
import type { Settings } from './search.ts';

/** The settings on which these do not all agree. Another seed is another run of the same settings. */
export function differingKeys(all: Settings[]): SettingKey[] {
  return SETTING_KEYS.filter((key) => key !== 'seed' && all.some((each) => each[key] !== all[0][key]));
}

export function settingsAt(keys: readonly SettingKey[], settings: Settings): Partial<Settings> {
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}

/** "α = 0.9, pool size 3". */
export function describeSettings(keys: SettingKey[], settings: Settings): string {
  return keys.map((key) => describeSetting(key, settings[key])).join(', ');
}

/** Names some settings by all in which they differ from others. */
export function describeChanges(settings: Settings, base: Settings): string {
  return describeSettings(differingKeys([settings, base]), settings);
}
