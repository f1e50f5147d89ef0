import { plural } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';
import type { DeclaredRole, Sheet } from '../grid.ts';
import { PackedGrid } from '../packed-grid.ts';
import { type Remarks, Tally } from '../remarks.ts';
import type { Format } from './format.ts';

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.+)$`, 'i');
const COMMENT = new RegExp(`(${QUOTED})|%.*`, 'g');
/** In braces after the values. */
const WEIGHT = /(?<=[^\s,])[\s,]*\{\s*[+-]?[\d.]+(e[+-]?\d+)?\s*\}$/i;
const TOKEN = new RegExp(String.raw`${QUOTED}|%.*|[^\s,{}%]+|,`, 'g');

/** Weka's format: declared attributes, then dense or sparse rows. */
export const ARFF: Format<string> = { name: 'ARFF format', read };

function read(text: string, remarks: Remarks): Sheet | undefined {
  if (!/^[ \t]*@attribute\s/im.test(text.slice(0, 200_000))) return undefined;
  const weighted = new Tally();
  const names: string[] = [];
  const roles: DeclaredRole[] = [];
  /** What a sparse row means by leaving an attribute out. */
  const defaults: string[] = [];
  const grid = new PackedGrid();
  let isInData = false;

  text.split(/\r\n?|\n/).forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('%')) return;
    if (isInData) {
      const content = line.replace(COMMENT, '$1').trim();
      const values = content.replace(WEIGHT, '');
      if (values !== content) weighted.add(() => `line ${index + 1}`);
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
      roles.push(
        type.startsWith('{')
          ? 'class'
          : /^date/i.test(type)
            ? 'ignore'
            : /^string/i.test(type)
              ? 'text'
              : 'feature',
      );
      defaults.push(type.startsWith('{') ? tokensOf(type)[0] : '0');
    }
  });
  if (!isInData) throw new InputError('The ARFF file has no @data line. It may have been cut short.');
  remarks.count(weighted, (count) => `Did not use the weights of ${plural(count, 'instance')}`);
  return { grid, decimal: 'point', frame: { header: 0 }, roles, target: names.length - 1 };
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
