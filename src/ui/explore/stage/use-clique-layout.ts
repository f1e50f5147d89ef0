import { useEffect, useState } from 'react';
import { app } from '../../app.ts';
import type * as Layout from './clique-layout.ts';

let known: typeof Layout | undefined;

/** The layout, if it is wanted and has arrived. The first screen does without its force simulation. */
export function useCliqueLayout(isWanted: boolean) {
  const [module, setModule] = useState(known);
  useEffect(() => {
    if (isWanted)
      import('./clique-layout.ts').then((loaded) => setModule((known = loaded)), app.messages.fail);
  }, [isWanted]);
  return isWanted ? module?.cliqueLayout : undefined;
}
