import { chooseK } from '../clustering/verdict/choose-k.ts';
import { classCount, type DataSet } from '../data/data-set.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { flagOf, flagWords } from '../settings/field.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/search.ts';
import type { Start } from '../clustering/start.ts';
import { formatList } from '../text/format.ts';

/** What --suggest chose, without what other flags overrode, and the notes that say so. */
export function settleSuggestion(start: Start, data: DataSet, settings: Settings, given: object) {
  const defaults: Record<string, unknown> = { ...DEFAULT_SETTINGS, ...DEFAULT_PREPARATION };
  const all = Object.entries({
    ...start.preparation,
    ...start.problem,
    ...('preset' in given ? {} : start.effort),
  });
  const chosen = all.filter(
    ([key, value]) => !(key in given) && (key in start.problem || value !== defaults[key]),
  );
  const overridden = all
    .filter(([key, value]) => key in given && value !== defaults[key])
    .map(([key]) => flagOf(key));

  const classes = classCount(data);
  const k = 'k' in given ? undefined : (classes ?? runToEnd(chooseK(data, { settings })).k);
  const flags = [...(k ? [['k', k] as const] : []), ...chosen].filter(
    ([key, value]) => key === 'k' || value !== defaults[key],
  );
  return {
    choices: { k, ...Object.fromEntries(chosen) },
    notes: [
      `Suggested: ${flags.flatMap(([key, value]) => flagWords(key, value)).join(' ') || 'nothing more'}.`,
      ...start.reasons,
      k && `k = ${k}, ${classes ? 'the number of known classes' : 'the best by mean silhouette'}.`,
      overridden.length > 0 &&
        `Your own ${formatList(overridden, overridden.length, 9)} took the place of the suggestion.`,
    ],
  };
}
