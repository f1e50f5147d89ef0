import { range } from 'd3';
import { keepsFirstRules } from '../earlier-rules.ts';
import { cellsOf } from '../grid.ts';
import { type Format, withoutLines } from './format.ts';

/** A file is known by one of these. The first that it has is taken, unless `findSamples` knows better. */
const MEASURES = [
  /^LFQ intensity ./,
  /^Reporter intensity corrected \d/,
  /^Intensity (?![LMH]$)./,
  /^iBAQ (?!peptides)./,
];
const IDS = ['Protein IDs', 'Majority protein IDs', 'Sequence'];
const REJECTS = /^(Reverse|(Potential c|C)ontaminant|Only identified by site)$/;

/** MaxQuant's tables of protein groups, peptides and modified sites. */
export const MAXQUANT: Format = {
  name: 'MaxQuant’s format',
  read({ grid }, remarks, options) {
    const names = grid.rowCount > 1 ? cellsOf(grid, 0) : [];
    const isOfSites = names.includes('Positions within proteins') && options.rules !== 1;
    const id = [...IDS, ...(isOfSites ? ['Proteins'] : [])].find((name) => names.includes(name));
    const measure = id && MEASURES.find((pattern) => names.some((name) => pattern.test(name)));
    if (!measure) return undefined;
    const knowsDecoy =
      names.includes('Decoy') && !keepsFirstRules(options, remarks, 'lines marked as “Decoy” are kept');
    const flags = range(names.length).filter(
      (c) => REJECTS.test(names[c]) || (knowsDecoy && names[c] === 'Decoy'),
    );
    const isRejected = (row: number) => flags.some((c) => grid.cell(row, c) === '+');
    return {
      ...withoutLines(grid, isRejected, 'marked as decoy, contaminant or identified only by site', remarks),
      roles: names.map((name) => (name === id ? 'id' : measure.test(name) ? 'feature' : 'ignore')),
      hasGenesInRows: true,
      hasMeasures: true,
    };
  },
};
