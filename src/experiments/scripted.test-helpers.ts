// Experiments whose runs are a known function of their settings.
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { adviceOf, adviceText } from './advice.ts';
import { conduct } from './conduct.ts';
import { DEFAULT_BUDGET, setUp, sweep } from './experiment.ts';

export const SETTINGS = { ...DEFAULT_SETTINGS, k: 8 };

export const prepared = (design, changes) =>
  setUp(design, {
    settings: SETTINGS,
    preparation: DEFAULT_PREPARATION,
    n: 40,
    firstSeed: 1,
    runs: 12,
    budget: { ...DEFAULT_BUDGET, iterations: 4 },
    ...changes,
  });

export async function finished(design, run, changes) {
  const experiment = prepared(design, changes);
  await conduct(experiment, run, () => {});
  return { ...experiment, status: 'done' };
}

export const scripted =
  (objectiveOf) =>
  async ({ settings }, dataSet) => ({
    seed: settings.seed,
    objective: objectiveOf(settings, dataSet),
    seconds: settings.alpha === 1 ? 0.2 : 0.1,
    constructed: [],
    curve: [[1, 0.1, objectiveOf(settings, dataSet)]],
  });

export const advice = (experiment, current) => adviceText(adviceOf(experiment, 'objective', current));
export const byAlpha = (...values) => sweep('', SETTINGS, [{ key: 'alpha', values }]);
