import { createContext } from 'react';

/** True while a figure is being exported: it is then light, and drawn finely enough for print. */
export const ForPaper = createContext(false);

/** True where figures are drawn only to be exported, all within one task of the browser. */
export const OffScreen = createContext(false);

export const PAPER_SCALE = 3;

/** What an exported figure says it shows: the data, k and the model. */
export const Provenance = createContext<string | undefined>(undefined);
