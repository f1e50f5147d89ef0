import { explain } from '../text/input-error.ts';
import { Store } from './store.ts';

interface News {
  text: string;
  action?: { label: string; act: () => void };
}

/** The one problem that needs the user's attention, and the one piece of news, if any. */
export class Messages extends Store<{ problem?: string; news?: News }> {
  warn(problem: string | undefined): void {
    this.set({ problem });
  }

  readonly fail = (error: unknown): void => this.warn(explain(error));

  tell(text: string | undefined, action?: News['action']): void {
    this.set({ news: text === undefined ? undefined : { text, action } });
  }
}
