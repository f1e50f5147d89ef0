import { InputError } from '../../text/input-error.ts';
import { checkCells } from '../limits.ts';
import { gridOf } from '../packed-grid.ts';
import type { Format } from './format.ts';

type Fields = Record<string, unknown>;

/** Records, arrays, a record on each line, or the layouts of pandas. */
export const JSON_TABLE: Format<string> = {
  name: 'JSON',
  read(text) {
    if (!/^\s*(\{\s*"|\[\s*([[{]|-?\d[\d.]*\s*[,\]][^\n]*\]\s*$))/.test(text.slice(0, 300))) return undefined;
    const rows = rowsOf(parse(text));
    if (!rows)
      throw new InputError('This is JSON, but it holds no list of records or rows. Save the table as CSV.');
    return { grid: gridOf(rows.cells), decimal: 'point', frame: rows.hasNames ? { header: 0 } : undefined };
  },
};

function parse(text: string): unknown {
  for (const json of [
    () => text,
    () =>
      `[${text
        .trim()
        .split(/[\r\n]+/)
        .join()}]`,
  ]) {
    try {
      // Python writes NaN, which JSON does not have.
      return JSON.parse(
        json().replace(/("(?:[^"\\]|\\.)*")|-?Infinity|NaN/g, (_, quoted?: string) => quoted ?? 'null'),
      );
    } catch {
      // It may be a record on each line.
    }
  }
  throw new InputError('This is JSON, but it is damaged or cut short.');
}

function rowsOf(value: unknown, depth = 0): { cells: Iterable<string[]>; hasNames: boolean } | undefined {
  if (Array.isArray(value)) {
    if (value.every(isRecord)) return recordsOf(value);
    return { cells: value.map((row: unknown) => [row].flat().map(textOf)), hasNames: false };
  }
  if (!isRecord(value) || value.format === 'grasp-explorer-project' || depth > 3) return undefined;
  const { columns, index, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const named = (row: unknown[], name: unknown) =>
      (Array.isArray(index) ? [name, ...row] : row).map(textOf);
    return {
      cells: [
        named(columns, 'id'),
        ...data.map((row, i) => named(row, (index as unknown[] | undefined)?.[i])),
      ],
      hasNames: true,
    };
  }
  const parts = Object.entries(value);
  const isFlat = (part: unknown) =>
    typeof part === 'object' &&
    part !== null &&
    !Object.values(part).some((each) => typeof each === 'object' && each !== null);
  if (parts.length > 1 && parts.every(([, part]) => isFlat(part))) {
    // A column under each name, as pandas and R write it.
    const all = parts.map(([, part]) => part as Fields);
    const keys = [...new Set(all.flatMap(Object.keys))];
    checkCells(keys.length, all.length);
    return {
      cells: [
        ['id', ...parts.map(([name]) => name)],
        ...keys.map((key) => [key, ...all.map((part) => textOf(part[key]))]),
      ].map((row) => (Array.isArray(all[0]) ? row.slice(1) : row)),
      hasNames: true,
    };
  }
  const size = (part: unknown) =>
    typeof part === 'object' && part
      ? Object.keys(part).length + (Array.isArray(part) && !isFlat(part) ? 1e9 : 0)
      : 0;
  return rowsOf(parts.map(([, part]) => part).sort((a, b) => size(b) - size(a))[0], depth + 1);
}

function recordsOf(records: Fields[]) {
  const flat = records.map((record) => new Map(fieldsOf(record)));
  const names = [...new Set(flat.flatMap((record) => [...record.keys()]))];
  checkCells(flat.length, names.length);
  return {
    cells: [names, ...flat.map((record) => names.map((name) => record.get(name) ?? ''))],
    hasNames: true,
  };
}

/** Nested fields get names such as `leaf.length` and `values.1`. */
function fieldsOf(record: object, prefix = ''): [string, string][] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown], at): [string, string][] => {
    const name = prefix + (Array.isArray(record) ? at + 1 : key);
    return typeof value === 'object' && value && prefix.length < 200
      ? fieldsOf(value, `${name}.`)
      : [[name, textOf(value)]];
  });
}

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string {
  return typeof value === 'string'
    ? value
    : typeof value === 'number' || typeof value === 'boolean'
      ? String(value)
      : '';
}
