import { create } from 'zustand';
import { explain } from '../text/input-error.ts';

/** The one message that needs the user's attention, if any. */
export const useMessage = create<{ text?: string }>(() => ({}));

export function showMessage(text: string | undefined): void {
  useMessage.setState({ text });
}

export function showError(error: unknown): void {
  showMessage(explain(error));
}
