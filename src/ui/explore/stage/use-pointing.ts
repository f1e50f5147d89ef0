import { useState, type KeyboardEvent } from 'react';
import { pause } from '../../../state/playback.ts';
import { useStage } from '../../../state/stage.ts';

/** Opens an object for moving by hand, or with none, closes it. */
export function pickObject(object: number | undefined): void {
  if (object !== undefined) pause();
  useStage.setState({ pickedObject: object });
}

/** The object that the pointer is on, or that the up and down arrows have reached. */
export function usePointing(n: number, isFocusable: boolean) {
  const [pointed, setPointed] = useState<number>();
  const keys = {
    tabIndex: isFocusable ? 0 : undefined,
    onBlur: () => setPointed(undefined),
    onPointerLeave: () => setPointed(undefined),
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key === 'ArrowDown') setPointed(((pointed ?? -1) + 1) % n);
      else if (event.key === 'ArrowUp') setPointed(((pointed ?? 0) + n - 1) % n);
      else if (event.key === 'Enter') pickObject(pointed);
      else return;
      event.preventDefault();
    },
  };
  return { pointed: pointed !== undefined && pointed < n ? pointed : undefined, setPointed, keys };
}
