import { selectRows, type Features } from '../problem/features.ts';

/** Known classes of the objects. They are never used to cluster, only to judge the result. */
export interface Classes {
  name: string;
  names: string[];
  /** Each object's place in `names`, or −1 if its class is unknown. */
  labels: Int32Array;
}

/** Numbers about the objects, such as their age. They are shown, and never clustered. */
export interface Track {
  name: string;
  values: Float64Array;
}

/** Objects and their features. Until it is prepared, NaN stands for a missing value. */
export interface DataSet extends Features {
  name: string;
  ids: string[];
  featureNames: string[];
  classes: Classes[];
  tracks?: Track[];
  /** Whether the file or the user says that the objects are genes. */
  areGenes?: boolean;
  /** If objects were left out: the place that each of the others had in the table. */
  rows?: number[];
  /** Likewise for the features. */
  columns?: number[];
  /** If the values are logarithms: of what kind. */
  logarithm?: 'log2' | 'log2(x + 1)';
  /** If the features were scaled: what was taken from each, and what it was divided by. */
  scaling?: { origin: number; unit: number }[];
  /** What was left out or changed on the way here. */
  notes: string[];
}

export function classesFrom(name: string, cells: string[]): Classes {
  const places = new Map<string, number>();
  for (const cell of cells) if (cell !== '' && !places.has(cell)) places.set(cell, places.size);
  return {
    name,
    names: [...places.keys()],
    labels: Int32Array.from(cells, (cell) => places.get(cell) ?? -1),
  };
}

/** With fewer than two labelled objects there is no pair to agree on. */
export function canJudge({ labels }: Classes): boolean {
  return labels.findIndex((label) => label >= 0) < labels.findLastIndex((label) => label >= 0);
}

/** A value in the units that it had before scaling. */
export function unscaledValue({ width, values, scaling }: DataSet, object: number, feature: number): number {
  const value = values[object * width + feature];
  return scaling ? value * scaling[feature].unit + scaling[feature].origin : value;
}

export function unscaledColumn(data: DataSet, feature: number): Float64Array {
  return new Float64Array(data.n).map((_, object) => unscaledValue(data, object, feature));
}

/** The user's own number for a cell of prepared data: NaN if it was filled in. */
export function originalValue(
  original: DataSet,
  { rows, columns }: DataSet,
  object: number,
  feature: number,
): number {
  return original.values[(rows?.[object] ?? object) * original.width + (columns?.[feature] ?? feature)];
}

/** A feature's name on an axis or a legend, which must not pass logarithms off as the user's own numbers. */
export function valueName({ featureNames, logarithm }: DataSet, feature: number): string {
  return logarithm ? `${logarithm} of ${featureNames[feature]}` : featureNames[feature];
}

/** The given objects of a data set, with their ids and classes. */
export function selectObjects(data: DataSet, objects: number[]): DataSet {
  return {
    ...data,
    ...selectRows(data, objects),
    rows: objects.map((object) => data.rows?.[object] ?? object),
    ids: objects.map((object) => data.ids[object]),
    classes: data.classes
      .map(({ name, names, labels }) =>
        classesFrom(
          name,
          objects.map((object) => names[labels[object]] ?? ''),
        ),
      )
      .filter(canJudge),
    tracks: data.tracks?.map(({ name, values }) => ({
      name,
      values: Float64Array.from(objects, (object) => values[object]),
    })),
  };
}

/** The number of known classes, where that can serve as k. */
export function classCount({ n, classes }: DataSet): number | undefined {
  const count = classes[0]?.names.length ?? 0;
  return count > 1 && count < n ? count : undefined;
}

/** The k to begin with, where none is searched for. */
export function plainK(data: DataSet): number {
  return classCount(data) ?? Math.min(3, data.n);
}
