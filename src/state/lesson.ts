import type { Position } from '../saving/link.ts';
import { attempt } from './attempt.ts';
import { Store } from './store.ts';

interface LessonState {
  /** The slide on show, counted from 0. */
  open?: { id: string; slide: number };
  /** The slide's vote, if it has one. An answer can be shown without a choice. */
  vote?: { isOpen: boolean; choice?: number };
  /** Whether Play goes on beyond the slide's iteration. */
  playsOn?: boolean;
  /** What the user was doing before the lesson. */
  own?: { id: string; position: Position };
  isOfferWanted: boolean;
}

const OFFERED = 'grasp-explorer/1/lesson-offered';

/** Which lesson is open. The lessons themselves come on demand, with `teaching.ts`. */
export class LessonPlace extends Store<LessonState> {
  constructor() {
    super({ isOfferWanted: !attempt(() => localStorage.getItem(OFFERED)) });
  }

  end(): void {
    this.set({ open: undefined, own: undefined, vote: undefined });
  }

  dismissOffer(): void {
    this.set({ isOfferWanted: false });
    attempt(() => localStorage.setItem(OFFERED, 'yes'));
  }

  forgetOffer(): void {
    attempt(() => localStorage.removeItem(OFFERED));
  }
}
