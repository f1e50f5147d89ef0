import { create } from 'zustand';
import { explain } from '../text/input-error.ts';

interface News {
  text: string;
  action?: { label: string; act: () => void };
}

/** The one problem that needs the user's attention, and the one piece of news, if any. */
export const useMessage = create<{ text?: string; news?: News }>(() => ({}));

export function showMessage(text: string | undefined): void {
  useMessage.setState({ text });
}

export function showError(error: unknown): void {
  showMessage(explain(error));
}

export function showNews(text: string | undefined, action?: News['action']): void {
  useMessage.setState({ news: text === undefined ? undefined : { text, action } });
}
