import type { DataSet } from './data-set.ts';
import { type Preparation, STEPS } from './preparation.ts';
import type { Step } from './steps/step.ts';

/** The data as the solver sees it. The original is left as it is, so every step can be undone. */
export function prepare(original: DataSet, preparation: Preparation): DataSet {
  if (original.isMatrix) return original;
  let data = original;
  for (const [key, each] of Object.entries<Step>(STEPS)) {
    const value = preparation[key as keyof typeof STEPS];
    const after = each.apply(data, value);
    if (after !== data)
      data = { ...after, steps: [...(data.steps ?? []), each.describe(value, data, after)] };
  }
  return data;
}

/** The prepared objects with all their features in their own units, those that were left out included. */
export function withAllFeatures(original: DataSet, preparation: Preparation): DataSet {
  return prepare(original, { ...preparation, topFeatures: 'none', scale: 'none' });
}
