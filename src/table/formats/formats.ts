import { ARFF } from './arff.ts';
import { CLUSTER_3 } from './cluster-3.ts';
import { GCT } from './gct.ts';
import { GEO } from './geo.ts';
import { JSON_TABLE } from './json.ts';
import { MAXQUANT } from './maxquant.ts';
import { MOTHUR } from './mothur.ts';
import { ORANGE } from './orange.ts';
import { PERSEUS } from './perseus.ts';
import { PHYLIP } from './phylip.ts';
import { R_PRINT } from './r-print.ts';
import { TRIANGLE } from './triangle.ts';
import { TSPLIB } from './tsplib.ts';

/** Files that are no delimited text, and that only their own format can read. */
export const WHOLE_FILE_FORMATS = [GCT, ARFF, JSON_TABLE];

/** Ways to lay out cells. They are tried in order, unless the user asks for a plain table. */
export const CELL_LAYOUTS = [
  TSPLIB,
  PHYLIP,
  ORANGE,
  PERSEUS,
  CLUSTER_3,
  GEO,
  MAXQUANT,
  MOTHUR,
  R_PRINT,
  TRIANGLE,
];
