import type { Direction, Settings } from '../../settings/search.ts';
import { rename, renamingFor } from '../../problem/matching.ts';
import type { Partition } from '../../problem/partition.ts';
import { choosePoint, labelsAt, walkPath } from './path.ts';
import type { Random } from '../../problem/random.ts';
import { better, isLower, type Solution } from '../../problem/solution.ts';
import type { Observer } from './steps.ts';

type RelinkingSettings = Pick<Settings, 'k' | 'matchLabels' | 'truncate' | 'leaveEnds'> & {
  method: Direction;
};

/** Path relinking: walks between the partition's solution and an elite one, and leaves it at the chosen point. */
export function relink(
  partition: Partition,
  elite: Solution,
  settings: RelinkingSettings,
  random: Random,
  observe?: Observer,
): void {
  const { method, truncate, leaveEnds } = settings;
  const current = partition.toSolution();
  const renaming = renamingFor(elite.labels, current.labels, settings);
  observe?.({ type: 'paired', current, elite, renaming });
  const matched = { labels: rename(elite.labels, renaming), objective: elite.objective };

  const outcomes = endsOfPaths(method, current, matched).map(([start, guide]) => {
    const path = walkPath(partition, start, guide, {
      truncate,
      fromBothEnds: walksFromBothEnds(method),
      random: method === 'randomized' ? random : undefined,
      listsOptions: observe !== undefined,
    });
    const chosen = choosePoint(path, leaveEnds);
    observe?.({ type: 'path', path, chosen });
    return { labels: labelsAt(path, chosen), objective: chosen.objective };
  });

  partition.become(outcomes.reduce(better).labels);
  observe?.({ type: 'relinked', solution: partition.toSolution() });
}

export function walksFromBothEnds(method: Settings['method']): boolean {
  return method === 'mixed' || method === 'randomized';
}

/** The start and the guide of each path that a direction walks. */
function endsOfPaths(direction: Direction, current: Solution, elite: Solution): Solution[][] {
  const forward = isLower(current.objective, elite.objective) ? [elite, current] : [current, elite];
  const backward = forward.toReversed();
  if (direction === 'back-and-forward') return [backward, forward];
  return [direction === 'backward' ? backward : forward];
}
