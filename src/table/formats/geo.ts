import { range } from 'd3';
import { plural } from '../../text/format.ts';
import { cellsOf } from '../grid.ts';
import { type Format, headed } from './format.ts';

/** A series matrix of the Gene Expression Omnibus. Its lines such as “tissue: liver” annotate the samples. */
export const GEO: Format = {
  name: 'GEO’s series matrix format',
  read({ grid }, remarks) {
    if (grid.rowCount === 0 || !grid.cell(0, 0).startsWith('!')) return undefined;
    const all = range(grid.rowCount);
    const header = 1 + all.findIndex((row) => grid.cell(row, 0) === '!series_matrix_table_begin');
    if (header === 0 || header === grid.rowCount) return undefined;
    const annotations = range(header)
      .filter((row) => grid.cell(row, 0).startsWith('!Sample_characteristics'))
      .map((row) => cellsOf(grid, row).slice(1))
      .map((cells) => [
        cells[0]?.split(':')[0] ?? '',
        ...cells.map((cell) => cell.replace(/^[^:]*:\s*/, '')),
      ]);
    remarks.notes.push(`Left out ${plural(header - annotations.length, 'line')} about the series.`);
    const rows = all.filter((row) => row > header && !grid.cell(row, 0).startsWith('!'));
    return {
      ...headed(grid, [cellsOf(grid, header), ...annotations], rows),
      roles: ['id'],
      hasGenesInRows: true,
    };
  },
};
