import { range } from 'd3';
import { cellsOf, type DeclaredRole } from '../grid.ts';
import { type Format, headed } from './format.ts';

const TYPE = /^(c|continuous|d|discrete|s|string|text|t|time|)$/;
const FLAG = /^(c|class|m|meta|i|ignore|w|weight|\S+=\S*|)$/;
/** The short form puts flags and type before the name, as in `cD#kind`. */
const PREFIX = /^(?=[^#])([cmi]?)([CDST]?)#(.+)/;

/** Orange: a row of names, one of types and one of roles. */
export const ORANGE: Format = {
  name: 'Orange’s format',
  read({ grid }) {
    if (grid.rowCount < 4) return undefined;
    const [names, types, flags] = [0, 1, 2].map((row) => cellsOf(grid, row));
    const short = names.map((name) => PREFIX.exec(name));
    // A discrete type may be given as its values.
    const isLong =
      types.some((type) => /^(c|continuous)$/.test(type)) &&
      types.every((type) => TYPE.test(type) || type.includes(' ')) &&
      flags.every((flag) => flag.split(' ').every((word) => FLAG.test(word)));
    if (!isLong && !short.some((match) => match?.[2])) return undefined;

    const columns = names.map((name, c) => {
      if (!isLong)
        return {
          name: short[c]?.[3] ?? name,
          type: short[c]?.[2].toLowerCase() ?? '',
          flag: short[c]?.[1] ?? '',
        };
      const type = types[c] ?? '';
      return {
        name,
        type: type === 'text' ? 's' : TYPE.test(type) ? type.charAt(0) : 'd',
        flag:
          (flags[c] ?? '')
            .split(' ')
            .find((word) => !word.includes('='))
            ?.charAt(0) ?? '',
      };
    });
    const roles = columns.map(({ type, flag }): DeclaredRole | undefined => {
      if (flag === 'i' || flag === 'w' || type === 't') return 'ignore';
      if (type === 'c') return flag ? 'track' : 'feature';
      if (type === 'd' || flag === 'c') return 'class';
      return type === 's' || flag ? 'text' : undefined;
    });
    return {
      ...headed(grid, [columns.map(({ name }) => name)], range(isLong ? 3 : 1, grid.rowCount)),
      roles,
      target: columns.findIndex(({ flag }) => flag === 'c'),
    };
  },
};
