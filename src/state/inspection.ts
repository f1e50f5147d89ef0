import { create } from 'zustand';
import { nameFor, type ClusterName } from '../analysis/cluster-names.ts';
import { isRival, type Rival } from '../methods/methods.ts';
import { keepPerData } from './per-data.ts';
import { useWork } from './work.ts';

export const MAPS = {
  components: 'Principal components',
  scaling: 'Classical scaling',
  umap: 'UMAP',
  features: 'Two features',
};

/** What the Clusters view shows. */
interface Inspection {
  /** The run's best, a project's saved labels, a rival's result, or the pool member of this rank. */
  shown: 'best' | 'saved' | Rival | number;
  saved?: Int32Array;
  selection?: ReadonlySet<number>;
  map: keyof typeof MAPS;
  axes: [number, number];
  colour: { by: 'cluster' } | { by: 'class' | 'feature'; index: number };
}

export const useInspection = create<Inspection>(() => ({
  shown: 'best',
  map: 'components',
  axes: [0, 1],
  colour: { by: 'cluster' },
}));

/** An empty selection is none. */
export function select(objects: Iterable<number>): void {
  const selection = new Set(objects);
  useInspection.setState({ selection: selection.size > 0 ? selection : undefined });
}

export function toggleSelected(object: number): void {
  const selection = new Set(useInspection.getState().selection);
  if (!selection.delete(object)) selection.add(object);
  select(selection);
}

useWork.subscribe((work, before) => {
  if (work.loaded !== before.loaded) useInspection.setState(useInspection.getInitialState(), true);
  else
    useInspection.setState(({ shown }) => ({
      saved: undefined,
      shown: isRival(String(shown)) ? shown : 'best',
    }));
});

export const useClusterNames = create<{ names: ClusterName[] }>(() => ({ names: [] }));
export const namesPerData = keepPerData(useClusterNames);

export function nameCluster(rows: number[], name: string): void {
  useClusterNames.setState(({ names }) => {
    const others = names.filter((named) => !nameFor(rows, [named]));
    return { names: name === '' ? others : [...others, { name, rows }] };
  });
}
