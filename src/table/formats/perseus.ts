import { range } from 'd3';
import { cellsOf } from '../grid.ts';
import { isIdName } from '../guess/names.ts';
import { type Format, headed } from './format.ts';

const MARK = /^#!\{(?:([CN]):)?([^}]*)\}(.*)/;

/** Perseus: rows marked `#!{…}` give each column's type, and annotate the samples. Only type E holds measurements. */
export const PERSEUS: Format = {
  name: 'Perseus’s format',
  read({ grid }) {
    let end = 1;
    while (end < grid.rowCount && MARK.test(grid.cell(end, 0))) end++;
    const marked = range(1, end).map((row) => {
      const [, kind, name, first] = MARK.exec(grid.cell(row, 0))!;
      return { kind, name, cells: cellsOf(grid, row).with(0, first) };
    });
    const types = marked.find(({ name }) => name === 'Type')?.cells;
    if (!types) return undefined;
    const names = cellsOf(grid, 0);
    const texts = range(names.length).filter((c) => types[c] === 'T');
    const id = texts.find((c) => isIdName(names[c])) ?? texts.at(0) ?? -1;
    const annotations = marked
      .filter(({ kind }) => kind)
      .map(({ name, cells }) => names.map((_, c) => (c === id ? name : (cells[c] ?? ''))));
    return {
      ...headed(grid, [names, ...annotations], range(end, grid.rowCount)),
      roles: names.map((_, c) => (c === id ? 'id' : /^(E|Main)$/.test(types[c]) ? 'feature' : 'ignore')),
      hasGenesInRows: true,
    };
  },
};
