import { useStore } from 'zustand';
import type { Choice, Game } from '../../../practice/game.ts';
import { makeInstance } from '../../../practice/instance.ts';
import { play, startGame, undo } from '../../../practice/play.ts';
import { Store } from '../../../state/store.ts';

/** A game outlives its view, so that a look at a lesson or at Explore loses nothing. */
class GameStore extends Store<{ game: Game; round: number }> {
  choose(choice: Choice): void {
    const game = play(this.state.game, choice);
    this.set({ game, round: this.state.round + Number(game.before !== this.state.game.before) });
  }

  undo(): void {
    this.set({ game: undo(this.state.game), round: this.state.round + 1 });
  }

  restart(): void {
    this.set({ game: startGame(this.state.game.instance), round: this.state.round + 1 });
  }
}

let latest: GameStore | undefined;

export function gameOf(seed: number): GameStore {
  if (latest?.state.game.instance.seed !== seed)
    latest = new GameStore({ game: startGame(makeInstance(seed)), round: 0 });
  return latest;
}

/** `round` rises with each new question. A wrong answer leaves it, and so leaves the student's marks. */
export function useGame(seed: number) {
  const store = gameOf(seed);
  return { ...useStore(store.api), store };
}
