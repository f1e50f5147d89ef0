import { areSame, choice } from './field.ts';
import { problemOf } from './problem.ts';
import { DEFAULT_SETTINGS, type Settings } from './search.ts';

export const PRESET_FIELD = choice({
  label: 'Preset',
  help: 'The dissertation preset follows Frinhani (2011): all edges, a pool of 3, and no label matching, leaving the ends or post-optimisation.',
  choices: { default: 'Default', dissertation: 'Dissertation' },
  initial: 'default',
});

export type Preset = typeof PRESET_FIELD.initial;

const CHANGES: Record<Preset, Partial<Settings>> = {
  default: {},
  dissertation: {
    candidateEdges: 'all',
    maxSweeps: 35,
    matchLabels: false,
    leaveEnds: false,
    postOptimize: false,
    poolSize: 3,
    warmUp: 'constructed',
    stall: 15,
  },
};

/**
 * Replaces all settings by the preset's, except k, the model, the dissimilarity, the direction and the seed.
 */
export function applyPreset(settings: Settings, preset: Preset): Settings {
  const { method, seed } = settings;
  return { ...DEFAULT_SETTINGS, ...CHANGES[preset], ...problemOf(settings), method, seed };
}

/** The preset that these settings amount to, if any. */
export function presetOf(settings: Settings): Preset | undefined {
  return (Object.keys(CHANGES) as Preset[]).find((preset) =>
    areSame(applyPreset(settings, preset), settings),
  );
}
