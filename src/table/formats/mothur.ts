import { quote } from '../../text/format.ts';
import { cellsOf } from '../grid.ts';
import { type Format, withoutLines } from './format.ts';

/** mothur's .shared file. It may hold the same samples at several distances, which are its labels. */
export const MOTHUR: Format = {
  name: 'mothur’s shared format',
  read({ grid }, remarks) {
    const names = grid.rowCount > 1 ? cellsOf(grid, 0) : [];
    if (!/^label,group,num(otus|asvs|phylos)$/i.test(names.slice(0, 3).join())) return undefined;
    const label = grid.cell(1, 0);
    const isOther = (row: number) => ![label, ''].includes(grid.cell(row, 0));
    return {
      ...withoutLines(grid, isOther, `with another label than ${quote(label)}`, remarks),
      roles: names.map((_, c) => (c === 1 ? 'id' : c < 3 ? 'ignore' : 'feature')),
    };
  },
};
