import {
  interpolateBlues,
  interpolateCividis,
  interpolateGreys,
  interpolateMagma,
  interpolatePRGn,
  interpolatePuOr,
  interpolateRdYlBu,
  schemeCategory10,
  schemeTableau10,
} from 'd3';
import type { Palette } from '../palette.ts';

/** It stops short of white, which would not show on paper. */
const greys = (share: number) => interpolateGreys(0.15 + 0.85 * share);

export const PALETTES = {
  screen: { name: 'As on screen', palette: undefined },
  safe: {
    name: 'Okabe–Ito, purple to orange',
    palette: {
      // Their eight, and two more.
      colours: [
        '#e69f00',
        '#56b4e9',
        '#009e73',
        '#d55e00',
        '#0072b2',
        '#cc79a7',
        '#f0e442',
        '#000000',
        '#7561c4',
        '#8a5a44',
      ],
      sequential: interpolateCividis,
      diverging: (share) => interpolatePuOr(0.05 + 0.9 * share),
    },
  },
  soft: {
    name: 'Tableau, blue to red',
    palette: {
      colours: schemeTableau10,
      sequential: (share) => interpolateBlues(0.15 + 0.85 * share),
      diverging: (share) => interpolateRdYlBu(1 - share),
    },
  },
  vivid: {
    name: 'Vivid, purple to green',
    palette: {
      colours: schemeCategory10,
      sequential: (share) => interpolateMagma(0.9 * share),
      diverging: interpolatePRGn,
    },
  },
  greys: {
    name: 'Greys',
    palette: {
      // Neighbours in the list are far apart in lightness.
      colours: [
        '#111111',
        '#8c8c8c',
        '#cfcfcf',
        '#505050',
        '#b8b8b8',
        '#303030',
        '#787878',
        '#dddddd',
        '#646464',
        '#9c9c9c',
      ],
      sequential: greys,
      diverging: greys,
    },
  },
} satisfies Record<string, { name: string; palette?: Palette }>;
