import { localSearch, moveObject } from '../methods/grasp/local-search.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { Partition } from '../problem/partition.ts';
import type { Labels } from '../problem/solution.ts';
import type { Step } from '../methods/grasp/steps.ts';
import { Narrator } from './narrator.ts';
import type { Trace } from './trace.ts';

/** A clustering taken from a run, and the moves that the user has made in it since. */
export interface Detour extends Pick<Trace, 'index' | 'settings' | 'pool' | 'best'> {
  labels: Labels;
  moves: { object: number; to: number }[];
}

/** The user's moves, and then local search going on from where they end. Beat m shows the user's m-th move. */
export function recordDetour(matrix: DissimilarityMatrix, { labels, moves, ...rest }: Detour): Trace {
  const { settings } = rest;
  const partition = Partition.of(matrix, settings, labels);
  const narrator = new Narrator(
    settings,
    partition.sizes.map((_, cluster) => cluster),
  );
  const observe = (step: Step) => step.type !== 'split' && narrator.tell(step);

  narrator.phase = 'by-hand';
  narrator.add({ type: 'taken-over' }, partition.toSolution());
  for (const { object, to } of moves) moveObject(partition, object, to, observe);
  narrator.phase = 'improve';
  localSearch(partition, settings, observe);
  return { ...rest, kind: 'by-hand', beats: narrator.beats };
}
