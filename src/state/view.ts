import type { Position } from '../saving/link.ts';
import type { Layout, View } from '../settings/views.ts';
import type { Playback } from './playback.ts';
import { Store } from './store.ts';

interface ViewState {
  view: View;
  /** Large type and marks, for a projector. */
  isPresenting: boolean;
  /** Inside another page: no storage, and only what a reader needs. */
  isEmbedded: boolean;
  /** Both fold the side panel away, unless it is asked for. */
  isPanelAskedFor: boolean;
  /** A presentation shows the picture and one chart, unless all panels are asked for. */
  areDetailsAskedFor?: boolean;
  /** The seed of “Your turn”, while the Learn view shows it. */
  turn?: number;
  /** The number of the exercise whose task stands above the views. */
  exercise?: number;
}

/** How the Explore view shows its frame, and what the user is pointing at. */
interface StageState {
  layout: Layout;
  /** The object that is open for moving by hand. */
  pickedObject?: number;
  /** The place in the pool of the member being compared with the current solution. */
  pointedMember?: number;
  /** The name of the part of the page that the slide on show speaks of. */
  subject?: string;
  /** While the steps are saved as a film, each is shown at once. */
  isFilming?: boolean;
}

/** Where in the page the user is. */
export class Viewer extends Store<ViewState> {
  readonly stage = new Store<StageState>({ layout: 'map' });
  /** The view whose tab the user pressed last. */
  chosen?: View;

  constructor(private readonly playback: Playback) {
    super({ view: 'explore', isPresenting: false, isEmbedded: false, isPanelAskedFor: false });
  }

  /** Where the user is, or is on the way to. A detour by hand counts as the step that it left. */
  get position(): Position {
    const { frame, wanted, detour } = this.playback.state.isAtResult ? {} : this.playback.state;
    return {
      view: this.state.view,
      layout: this.stage.state.layout,
      round: 1 + (wanted?.round ?? frame?.trace.index ?? 0),
      step: 1 + (wanted?.step ?? detour?.leftAt ?? frame?.step ?? 0),
    };
  }

  goTo({ view, layout, round, step }: Position): void {
    this.show(view);
    this.stage.set({ layout, pickedObject: undefined });
    this.playback.goToRound(round - 1, () => step - 1, step - 1);
  }

  show(view: View): void {
    if (view !== 'explore') this.playback.pause();
    this.set({ view });
  }

  choose(view: View): void {
    this.chosen = view;
    this.show(view);
  }

  /** Opens an object for moving by hand, or with none, closes it. */
  pickObject(object: number | undefined): void {
    if (object !== undefined) this.playback.set({ isPlaying: false, isAtResult: false });
    this.stage.set({ pickedObject: object });
  }
}
