import { create } from 'zustand';
import type { Layout } from '../settings/views.ts';
import { pause } from './playback.ts';
import { useWork } from './work.ts';

/** How the Explore view shows its frame, and what the user is pointing at. */
interface Stage {
  layout: Layout;
  /** The object that is open for moving by hand. */
  pickedObject?: number;
  /** The place in the pool of the member being compared with the current solution. */
  pointedMember?: number;
  /** While the steps are saved as a film, each is shown at once. */
  isFilming?: boolean;
}

export const useStage = create<Stage>(() => ({ layout: 'map' }));

useWork.subscribe((work, before) => {
  if (work.loaded !== before.loaded) useStage.setState({ pickedObject: undefined, pointedMember: undefined });
});

/** Opens an object for moving by hand, or with none, closes it. */
export function pickObject(object: number | undefined): void {
  if (object !== undefined) pause();
  useStage.setState({ pickedObject: object });
}
