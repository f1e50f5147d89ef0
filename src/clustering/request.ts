import { DEFAULT_PREPARATION, PREPARATION_FIELDS } from '../data/preparation.ts';
import { PROOF_SECONDS } from '../methods/exact/exact.ts';
import { isRival, type MethodId, METHODS } from '../methods/methods.ts';
import { choice, option, pickValues, type ValuesOf } from '../settings/field.ts';
import { applyPreset, PRESET_FIELD } from '../settings/presets.ts';
import { DEFAULT_SETTINGS, SEARCH_FIELDS } from '../settings/search.ts';
import type { Recipe } from './recipe.ts';
import type { Changes } from './start.ts';

type OtherMethod = Exclude<MethodId, 'grasp'>;
const OTHER_METHODS = Object.fromEntries(
  Object.entries(METHODS).flatMap(([id, { name }]) => (id === 'grasp' ? [] : [[id, name]])),
) as Record<OtherMethod, string>;

/** What the command's flags and the library's options can say about a recipe. */
export const REQUEST_FIELDS = {
  ...SEARCH_FIELDS,
  // One flag names either a direction of the search or another method.
  method: choice({
    label: 'Method',
    help: `${SEARCH_FIELDS.method.help} kmeans, kmedians, tabu and annealing restart under the same stopping rules. exact is branch and bound, for --seconds or else ${PROOF_SECONDS}.`,
    choices: { ...SEARCH_FIELDS.method.choices, ...OTHER_METHODS },
    initial: SEARCH_FIELDS.method.initial,
  }),
  preset: PRESET_FIELD,
  ...PREPARATION_FIELDS,
  suggest: option(
    'Choose the preparation, dissimilarity and model from the numbers, and k if it is not given. Other flags override the choices.',
  ),
};

export type RecipeRequest = Partial<ValuesOf<typeof REQUEST_FIELDS>>;

/** The recipe that a request makes of some starting values. What it gives always wins. */
export function recipeOf(request: RecipeRequest, start: Changes = {}): Recipe {
  const { method = DEFAULT_SETTINGS.method, preset = 'default' } = request;
  const values = { ...applyPreset(DEFAULT_SETTINGS, preset), ...DEFAULT_PREPARATION, ...start, ...request };
  const direction = isRival(method) || method === 'exact' ? DEFAULT_SETTINGS.method : method;
  return {
    preparation: pickValues(PREPARATION_FIELDS, values),
    settings: pickValues(SEARCH_FIELDS, { ...values, method: direction }),
    rival: isRival(method) ? method : undefined,
    isExact: method === 'exact',
  };
}
