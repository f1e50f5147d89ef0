import { create } from 'zustand';
import type { View } from '../settings/views.ts';
import { pause } from './playback.ts';

interface ViewState {
  view: View;
  /** Large type and marks, for a projector. */
  isPresenting: boolean;
  /** Inside another page: no storage, and only what a reader needs. */
  isEmbedded: boolean;
  /** Both fold the side panel away, unless it is asked for. */
  isPanelAskedFor: boolean;
}

export const useView = create<ViewState>(() => ({
  view: 'explore',
  isPresenting: false,
  isEmbedded: false,
  isPanelAskedFor: false,
}));

export function showView(view: View): void {
  if (view !== 'explore') pause();
  useView.setState({ view });
}
