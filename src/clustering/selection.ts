import { range } from 'd3';
import { type DataSet, selectFeatures, selectObjects, unscaled } from '../data/data-set.ts';
import { DEFAULT_PREPARATION, type Preparation } from '../data/preparation.ts';
import { prepare } from '../data/prepare.ts';
import { placeIn, type Side } from '../data/side.ts';
import { columnOf } from '../problem/features.ts';
import { plural } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';

/** Some objects of a table. */
export interface Selection {
  /** Their places in that table. */
  rows: number[];
  /** If they take their values from the prepared table, short of scaling: how it was prepared. */
  preparation?: Preparation;
}

/** How some rows of a table become data of their own, and how that data is then prepared. */
export function planSelection(
  rows: number[],
  steps: Preparation,
): { selection: Selection; preparation: Preparation } {
  // A sample's depth is that of all its genes, and cannot be had from some of them.
  return steps.depth === 'features'
    ? { selection: { rows, preparation: steps }, preparation: { ...DEFAULT_PREPARATION, scale: steps.scale } }
    : {
        selection: { rows },
        preparation: { ...steps, leaveOut: '', setAside: '', topObjects: 'none', sampleSize: 'auto' },
      };
}

/** The data that is left when each selection is made from the one before. */
export function selectedData(whole: DataSet, selections: Selection[], name: string): DataSet {
  return { ...selections.reduce(select, whole), name };
}

function select(table: DataSet, { rows, preparation }: Selection): DataSet {
  const data = preparation ? unscaled(prepare(table, preparation)) : table;
  const objectAt = new Map(range(data.n).map((object) => [placeIn(data.rows, object), object]));
  if (!rows.every((row) => objectAt.has(row)))
    throw new InputError('This selection names objects that its table does not have.');
  const part = selectObjects(
    data,
    rows.map((row) => objectAt.get(row)!),
  );
  const measured = range(part.width).filter((feature) =>
    columnOf(part, feature).some((value) => !Number.isNaN(value)),
  );
  if (measured.length === 0 && part.width > 0)
    throw new InputError('These objects have no values to cluster them by.');
  const emptyCount = part.width - measured.length;
  const { n, width, values, isMatrix, ...sides } = emptyCount > 0 ? selectFeatures(part, measured) : part;
  return {
    name: table.name,
    notation: table.notation,
    n,
    width,
    values,
    isMatrix,
    rows: asRead(sides.rows),
    columns: asRead(sides.columns),
    notes:
      emptyCount > 0
        ? [`Left out ${plural(emptyCount, 'feature')} without a value among these objects.`]
        : [],
  };
}

/** A selection stands where a table that was read would, so places are counted in it and not in the whole. */
function asRead(side: Side): Side {
  return { ...side, places: undefined, leftOut: [] };
}
