import { create } from 'zustand';
import { pause } from './playback.ts';

export const VIEWS = { explore: 'Explore', clusters: 'Clusters', tune: 'Tune', learn: 'Learn' };
export type View = keyof typeof VIEWS;

export const useView = create<{ view: View }>(() => ({ view: 'explore' }));

export function showView(view: View): void {
  if (view !== 'explore') pause();
  useView.setState({ view });
}
