import { range } from 'd3';
import { plural } from '../../text/format.ts';
import { cellsOf } from '../grid.ts';
import { Tally } from '../remarks.ts';
import { type Format, headed } from './format.ts';

/** Each sample has several measures. The first of these that the file has is the one meant for comparing them. */
const MEASURES = [
  /^LFQ intensity ./,
  /^Reporter intensity corrected \d/,
  /^Intensity (?![LMH]$)./,
  /^iBAQ (?!peptides)./,
];
const IDS = ['Protein IDs', 'Majority protein IDs', 'Sequence'];
const REJECTS = /^(Reverse|(Potential c|C)ontaminant|Only identified by site)$/;

/** MaxQuant's tables of protein groups and peptides. */
export const MAXQUANT: Format = {
  name: 'MaxQuant’s format',
  read({ grid }, remarks) {
    const names = grid.rowCount > 1 ? cellsOf(grid, 0) : [];
    const id = IDS.find((name) => names.includes(name));
    const measure = id && MEASURES.find((pattern) => names.some((name) => pattern.test(name)));
    if (!measure) return undefined;
    const flags = range(names.length).filter((c) => REJECTS.test(names[c]));
    const isRejected = (row: number) => flags.some((c) => grid.cell(row, c) === '+');
    const rows = range(1, grid.rowCount);
    remarks.count(
      Tally.of(rows.filter(isRejected), (row) => `line ${grid.lineOf(row)}`),
      (count) => `Left out ${plural(count, 'line')} marked as decoy, contaminant or identified only by site`,
    );
    return {
      ...headed(
        grid,
        [names],
        rows.filter((row) => !isRejected(row)),
      ),
      roles: names.map((name) => (name === id ? 'id' : measure.test(name) ? 'feature' : 'ignore')),
      hasGenesInRows: true,
    };
  },
};
