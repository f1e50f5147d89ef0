import type { SampleId } from '../data/samples.ts';
import { DEFAULT_BUDGET, DEFAULT_RUNS } from '../experiments/experiment.ts';
import type { QuestionId } from '../experiments/questions.ts';
import type { Beat, Trace } from '../replay/trace.ts';
import type { SettingKey } from '../settings/describe.ts';
import type { Preparation } from '../data/preparation.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/search.ts';
import type { Layout, View } from '../settings/views.ts';
import type { Lab } from './lab.ts';

/** All that a slide sets up. */
export interface Scene {
  sample: SampleId;
  size?: number;
  preparation?: Partial<Preparation>;
  settings: Partial<Settings>;
  view?: View;
  layout?: Layout;
  /** Explore goes to this iteration, and in it to the first step of this type. */
  iteration?: number;
  beat?: Beat['type'];
  experiment?: QuestionId;
  runs?: number;
  /** While a question asks what the verdict will be. */
  hidesConclusion?: boolean;
  isColouredByClass?: boolean;
}

export interface Prediction {
  question: string;
  choices: string[];
  /** The choice that the real run bears out, and why. */
  judge: (lab: Lab) => { right: number; because: string } | Promise<{ right: number; because: string }>;
  /** The choice that the lesson was written for. The tests hold `judge` to it. */
  expected: number;
  /** What changes on screen once the student has answered. */
  reveal?: Partial<Scene>;
}

export interface Slide {
  title: string;
  text: string;
  scene: Scene;
  /** The name of the part of the page to look at. */
  pointAt?: string;
  /** Settings to offer on the slide itself. */
  controls?: SettingKey[];
  /** Sets the objective on show beside the solver's best. */
  hasScore?: boolean;
  prediction?: Prediction;
  /** Whatever the text says about the run, as checks that the tests make. */
  claims?: Record<string, (lab: Lab) => boolean | Promise<boolean>>;
}

export interface Lesson {
  /** Stands in links, so it never changes. */
  id: string;
  title: string;
  about: string;
  slides: Slide[];
}

export function settingsOf({ settings }: Scene): Settings {
  return { ...DEFAULT_SETTINGS, ...settings };
}

export function effortOf({ runs = DEFAULT_RUNS }: Scene) {
  return { runs, budget: DEFAULT_BUDGET };
}

export function stepOf({ beat }: Scene, { beats }: Trace): number {
  return beat ? beats.findIndex(({ type }) => type === beat) : 0;
}

export function revealed({ scene, prediction }: Slide): Scene {
  return {
    ...scene,
    ...prediction?.reveal,
    settings: { ...scene.settings, ...prediction?.reveal?.settings },
  };
}
