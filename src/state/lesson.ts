import { create } from 'zustand';
import { attempt } from './attempt.ts';
import type { Position } from './place.ts';
import type { Work } from './work.ts';

interface LessonState {
  /** The slide on show, counted from 0. */
  open?: { id: string; slide: number };
  /** What the user was doing before the lesson. */
  own?: { work: Work; position: Position };
  isOfferWanted: boolean;
}

const OFFERED = 'grasp-explorer/1/lesson-offered';

export const useLesson = create<LessonState>(() => ({
  isOfferWanted: !attempt(() => localStorage.getItem(OFFERED)),
}));

/** Closes the slide, and leaves what is on show as the user's own. */
export function endLesson(): void {
  useLesson.setState({ open: undefined, own: undefined });
}

export function dismissOffer(): void {
  useLesson.setState({ isOfferWanted: false });
  attempt(() => localStorage.setItem(OFFERED, 'yes'));
}

export function forgetOffer(): void {
  attempt(() => localStorage.removeItem(OFFERED));
}
