import { create } from 'zustand';
import type { Projection } from '../analysis/projection.ts';
import type { DataSet } from '../data/data-set.ts';
import type { Upload } from '../data/read/read.ts';
import type { SampleId } from '../data/samples.ts';
import type { Point } from '../data/shapes.ts';
import { areSame } from '../settings/field.ts';
import type { Preparation } from '../settings/preparation.ts';
import { checkSettings, DEFAULT_SETTINGS, type Settings } from '../settings/search.ts';

/** Where data came from: enough to get it again. */
export type Source =
  | { kind: 'sample'; id: SampleId; size?: number }
  | { kind: 'drawing'; points: Point[] }
  | { kind: 'file'; upload: Upload };

/** Data that is ready to cluster. Its parts only ever change together. */
export interface Loaded {
  source: Source;
  original: DataSet;
  preparation: Preparation;
  data: DataSet;
  projection: Projection;
  /** If only a sample is solved: its objects. */
  sample?: number[];
  /** What the solver works on: that sample, or else all the data. */
  solved: { data: DataSet; projection: Projection };
  /** A warning that one feature outweighs all others. */
  drowning?: string;
}

/** What the user is working on. The run and all that is shown follow from it. */
export interface Work {
  loaded?: Loaded;
  settings: Settings;
}

export const useWork = create<Work>(() => ({ settings: DEFAULT_SETTINGS }));

/** Throws an InputError, and changes nothing, if the settings are impossible. */
export function changeSettings(changes: Partial<Settings>): void {
  const { settings: before, loaded } = useWork.getState();
  if (areSame(changes, before)) return;
  const settings = { ...before, ...changes };
  // A shrinking pool takes ρ down with it.
  if (changes.rho === undefined) settings.rho = Math.min(settings.rho, settings.poolSize);
  checkSettings(settings, 'k' in changes && loaded ? loaded.solved.data.n : Infinity);
  useWork.setState({ settings });
}

export function isPreparedAs({ preparation }: Loaded, other: Preparation): boolean {
  return areSame(preparation, other);
}
