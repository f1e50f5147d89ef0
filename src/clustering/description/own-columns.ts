// The table's columns as their owner knows them: neither filled, nor logarithms, nor scaled.
import { median, range } from 'd3';
import type { DataSet } from '../../data/data-set.ts';
import type { Preparation } from '../../data/preparation.ts';
import { type Classes, labelOf, placeIn } from '../../data/side.ts';
import { missingCodes } from '../../data/steps/codes.ts';
import { rowOf, totalOf } from '../../problem/features.ts';
import { MOST_ORDINARY_COLUMNS } from '../../table/guess/evidence.ts';
import { ticksIn } from '../../table/values/ticks.ts';

export interface PreparedTable {
  original: DataSet;
  preparation: Preparation;
  data: DataSet;
}

export interface OwnColumn {
  name: string;
  /** Otherwise it is only compared with. */
  isClustered: boolean;
  /** For a feature of numbers: its place in the table that was read. */
  place?: number;
  /** If it holds words: the values are their places in this list. */
  words?: string[];
  /** If it is one of a question's ticks: that option, which says enough by itself. */
  option?: string;
  /** A value for each prepared object, and NaN for a gap. */
  read: () => Float64Array;
}

/** Too many columns to speak of each. Its clusters are described by their markers. */
export function isWide({ columns, width }: DataSet): boolean {
  return (
    columns.areGenes === true ||
    width - (columns.indicators?.filter(Boolean).length ?? 0) > MOST_ORDINARY_COLUMNS
  );
}

/** Counts are compared at one depth, or a deep sample would be high in every gene. */
export function isAtOneDepth({ data, preparation }: PreparedTable): boolean {
  return preparation.depth === 'objects' && isWide(data);
}

/** The clustered features in their order, then the tracks, then the words. */
export function ownColumns(table: PreparedTable): OwnColumn[] {
  const { original, data } = table;
  const rows = range(data.n).map((i) => placeIn(data.rows, i));
  const readFeature = featureReader(table, rows);
  const asColumn = (place: number, isClustered: boolean): OwnColumn => ({
    name: labelOf(original.columns, place),
    isClustered,
    place,
    read: () => readFeature(place),
  });
  const places = data.isMatrix ? [] : range(data.width).map((f) => placeIn(data.columns, f));
  const compared = data.columns.leftOut.find(({ reason }) => reason === 'track')?.places ?? [];
  const clusteredWords = new Set(data.columns.indicators?.map((indicator) => indicator?.column));
  return [
    ...places.filter((place) => place < original.width).map((place) => asColumn(place, true)),
    ...compared.map((place) => asColumn(place, false)),
    ...original.rows.tracks.map(({ name, values }) => ({
      name,
      isClustered: false,
      read: () => Float64Array.from(rows, (row) => values[row]),
    })),
    ...original.rows.classes.flatMap((classes) => ofWords(classes, rows, clusteredWords.has(classes.name))),
  ];
}

/** Reads a feature of the table by its place, for some of its rows. */
export function featureReader(table: PreparedTable, rows: number[]): (place: number) => Float64Array {
  const { original, preparation } = table;
  let known: { values: Float64Array; factors?: number[] } | undefined;
  const prepare = () => {
    const decoded = missingCodes.apply(original, preparation.missingCodes, original);
    const totals = isAtOneDepth(table) ? rows.map((row) => totalOf(rowOf(decoded, row))) : undefined;
    const usual = totals && median(totals)!;
    return { values: decoded.values, factors: totals?.map((total) => usual! / total) };
  };
  const gap = preparation.missing === 'zero' ? 0 : NaN;
  return (place) => {
    const { values, factors } = (known ??= prepare());
    const column = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const value = values[rows[i] * original.width + place] * (factors?.[i] ?? 1);
      column[i] = Number.isFinite(value) ? value : gap;
    }
    return column;
  };
}

const GAP = /^(NA|N\/A|NaN|null|NULL|-)$/;

/** A question with several ticks is a column of 1 and 0 for each option. */
function ofWords(
  { name, names, labels, tickSeparator }: Classes,
  rows: number[],
  isClustered: boolean,
): OwnColumn[] {
  const reading = (valueOf: (label: number) => number) => () =>
    Float64Array.from(rows, (row) => valueOf(labels[row]));
  if (!tickSeparator)
    return [
      {
        name,
        isClustered,
        words: names,
        read: reading((label) => (label < 0 || (isClustered && GAP.test(names[label])) ? NaN : label)),
      },
    ];
  const lists = names.map((each) => ticksIn(each, tickSeparator));
  return [...new Set(lists.flat())].map((option) => ({
    name: `${name}: ${option}`,
    option,
    isClustered,
    read: reading((label) => Number(lists[label]?.includes(option) ?? false)),
  }));
}
