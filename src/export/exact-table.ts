// A data set as a CSV, with options that leave nothing to be guessed, so that it is read back as the same data.
import { sum } from 'd3';
import Papa from 'papaparse';
import type { DataSet } from '../data/data-set.ts';
import type { ReadOptions, Role } from '../settings/reading.ts';
import { dataRows } from './tables.ts';

export function exactFile(data: DataSet): File {
  const [header, ...rows] = dataRows(data.isMatrix ? { ...data, columns: data.rows } : data);
  return new File([Papa.unparse([header.with(0, data.rows.areGenes ? 'gene' : 'id'), ...rows])], data.name);
}

export function exactOptions(data: DataSet): ReadOptions {
  const {
    width,
    isMatrix = false,
    rows: { classes, tracks },
  } = data;
  const spans = (role: Role, first: number, count: number) =>
    count > 0 ? [{ role, columns: `${first}..${first + count - 1}` }] : [];
  return {
    format: 'plain',
    separator: 'comma',
    decimal: 'point',
    header: true,
    firstLine: 1,
    lastLine: lineCount(data),
    transpose: false,
    matrix: isMatrix,
    roles: [
      ...spans('id', 1, 1),
      ...spans('feature', 2, width),
      ...classes.flatMap(({ words }, at) =>
        spans(words === 'feature' ? 'feature' : 'class', 2 + width + at, 1),
      ),
      ...spans('track', 2 + width + classes.length, tracks.length),
    ],
  };
}

/** Counted without writing the file, which is slow. A text may hold line breaks of its own. */
function lineCount({ n, isMatrix, rows, columns }: DataSet): number {
  const texts = [
    ...rows.ids,
    ...(isMatrix ? rows : columns).ids,
    ...[...rows.classes, ...rows.tracks].map(({ name }) => name),
    ...rows.classes.flatMap(({ names, labels }) => Array.from(labels, (label) => names[label] ?? '')),
  ];
  return 1 + n + sum(texts, (text) => text.split('\n').length - 1);
}
