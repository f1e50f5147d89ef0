import { range, sort } from 'd3';
import Papa from 'papaparse';
import { placeIn } from '../data/side.ts';
import type { Labels } from '../problem/solution.ts';
import { type DataSet, selectObjects, unscaledValue } from '../data/data-set.ts';
import type { Upload } from '../data/read/read.ts';
import { dataRows } from '../export/tables.ts';
import { columnOf } from '../problem/features.ts';
import { DEFAULT_PREPARATION, type Preparation } from '../data/preparation.ts';
import type { ReadOptions, Role } from '../settings/reading.ts';
import { plural } from '../text/format.ts';
import type { Jobs } from './jobs.ts';
import type { WorkspaceStore } from './workspace-store.ts';
import { newWorkspace } from './workspace.ts';

/** Opens some objects of the data on show as a table of their own, under the same settings and with a k that suits them. */
export function clusterAgain(
  workspaceStore: WorkspaceStore,
  jobs: Jobs,
  selection: ReadonlySet<number>,
  titles: string[],
  labels: Labels,
): Promise<boolean> {
  const { id, settings } = workspaceStore.shown;
  const { original, data, preparation: steps } = workspaceStore.loaded;
  const objects = sort(selection);
  const cluster = labels[objects[0]];
  const isCluster = labels.every((label, i) => (label === cluster) === selection.has(i));
  const name =
    `${isCluster ? titles[cluster] : plural(objects.length, 'object')} of ${original.name.replace(/(\.[a-z]{2,4})+$/i, '')}.csv`.replace(
      /[/\\]/g,
      ' ',
    );
  // A sample's depth is that of all its genes, and cannot be had from some of them.
  const keepsValues = steps.depth === 'features';
  const part = keepsValues
    ? selectObjects(
        {
          ...data,
          values: data.values.map((_, cell) =>
            unscaledValue(data, Math.floor(cell / data.width), cell % data.width),
          ),
        },
        objects,
      )
    : selectObjects(
        original,
        objects.map((object) => placeIn(data.rows, object)),
      );
  const preparation: Preparation = keepsValues
    ? { ...DEFAULT_PREPARATION, scale: steps.scale }
    : { ...steps, topObjects: 'none', sampleSize: 'auto' };

  return workspaceStore.openWhenReady('Clustering the selection', async () => {
    const upload = uploadOf(part, name);
    const read = await jobs.pool.run('read', { upload });
    const { k } = await jobs.run('chooseK', { original: read, preparation, settings });
    const workspace = newWorkspace({ kind: 'file', upload });
    return [
      { ...workspace, parent: id, preparation, settings: { ...settings, k, target: 'none' } },
      { original: read },
    ];
  });
}

/** As a file it is stored, shared and exported like any other. Its options leave nothing to be guessed. */
function uploadOf(data: DataSet, name: string): Upload {
  const {
    width,
    isMatrix = false,
    rows: { classes, tracks },
  } = data;
  const [header, ...rows] = dataRows(isMatrix ? { ...data, columns: data.rows } : data);
  const text = Papa.unparse([header.with(0, data.rows.areGenes ? 'gene' : 'id'), ...rows]);
  const hasValues = (feature: number) => columnOf(data, feature).some((value) => !Number.isNaN(value));
  const spans = (role: Role, first: number, count: number) =>
    count > 0 ? [{ role, columns: `${first}..${first + count - 1}` }] : [];
  const roles = [
    ...spans('id', 1, 1),
    ...spans('feature', 2, width),
    ...range(width).flatMap((feature) => spans('ignore', 2 + feature, Number(!hasValues(feature)))),
    ...spans('class', 2 + width, classes.length),
    ...spans('track', 2 + width + classes.length, tracks.length),
  ];
  const options: ReadOptions = {
    format: 'plain',
    separator: 'comma',
    decimal: 'point',
    header: true,
    firstLine: 1,
    lastLine: text.split('\n').length,
    transpose: false,
    matrix: isMatrix,
    roles,
  };
  return { file: new File([text], name), options };
}
