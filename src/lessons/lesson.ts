import type { SettingKey } from '../settings/describe.ts';
import type { Lab } from './lab.ts';
import type { Scene } from './scene.ts';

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

export function revealed({ scene, prediction }: Slide): Scene {
  return {
    ...scene,
    ...prediction?.reveal,
    settings: { ...scene.settings, ...prediction?.reveal?.settings },
  };
}
