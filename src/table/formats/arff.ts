import type { Role } from '../../settings/reading.ts';
import { InputError } from '../../text/input-error.ts';
import type { Sheet } from '../grid.ts';
import { PackedGrid } from '../packed-grid.ts';

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.+)$`, 'i');
const TOKEN = new RegExp(String.raw`${QUOTED}|%.*|[^\s,{}%]+|,`, 'g');

export function isArff(text: string): boolean {
  return /^[ \t]*@attribute\s/im.test(text.slice(0, 200_000));
}

/** Weka's format: declared attributes, then dense or sparse rows. */
export function readArff(text: string): Sheet {
  const names: string[] = [];
  const roles: (Role | undefined)[] = [];
  /** What a sparse row means by leaving an attribute out. */
  const defaults: string[] = [];
  const grid = new PackedGrid();
  let isInData = false;

  text.split(/\r\n?|\n/).forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('%')) return;
    if (isInData) {
      // An instance's weight, in braces at the end, has no meaning here.
      const values = line.replace(/,\s*\{[\d.]+\}$/, '');
      grid.add(
        values.startsWith('{') ? expand(tokensOf(values), defaults, index + 1) : tokensOf(values),
        index + 1,
      );
    } else if (/^@data/i.test(line)) {
      isInData = true;
      grid.add(names);
    } else if (/^@attribute/i.test(line)) {
      const [, name, type] = ATTRIBUTE.exec(line) ?? [];
      if (!type || /^relational/i.test(type)) {
        throw new InputError(
          `Line ${index + 1} declares an attribute that is not numeric, nominal, string or date.`,
        );
      }
      names.push(unquote(name));
      roles.push(type.startsWith('{') ? 'class' : /^date/i.test(type) ? 'ignore' : undefined);
      defaults.push(type.startsWith('{') ? tokensOf(type)[0] : '0');
    }
  });
  if (!isInData) throw new InputError('The ARFF file has no @data line. It may have been cut short.');
  const frame = { header: 0, annotationRows: 0, descriptorColumns: 0, isTransposed: false };
  return { grid, decimal: 'point', frame, roles };
}

function tokensOf(line: string): string[] {
  const tokens = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith('%'));
  return tokens.flatMap((token, at) =>
    token !== ',' ? unquote(token) : (tokens[at - 1] ?? ',') === ',' ? '' : [],
  );
}

function unquote(token: string): string {
  return /^(['"]).*\1$/.test(token) ? token.slice(1, -1).replace(/\\(.)/g, '$1').trim() : token;
}

function expand(pairs: string[], defaults: string[], line: number): string[] {
  const row = [...defaults];
  for (let at = 0; at < pairs.length; at += 2) {
    if (!/^\d+$/.test(pairs[at]) || Number(pairs[at]) >= row.length)
      throw new InputError(`Line ${line} gives a value for an attribute that was not declared.`);
    row[Number(pairs[at])] = pairs[at + 1] ?? '';
  }
  return row;
}
