import { least, range, sort } from 'd3';
import type { Level } from './levels.ts';

/** Clusters, and for each the number of its colour and shape. */
export interface Coloured extends Level {
  colours: number[];
}

/** Each cluster takes the colour of the earlier one that it shares most objects with. The rest get the first free colours. */
function colourAfter(earlier: Coloured, level: Level): Coloured {
  const colours = range(level.k).map(() => -1);
  for (const { from, to } of sort(flowsBetween(earlier, level), ({ count }) => -count))
    if (colours[to] < 0 && !colours.includes(earlier.colours[from])) colours[to] = earlier.colours[from];
  const free = range(earlier.k + level.k).filter((colour) => !earlier.colours.includes(colour));
  return { ...level, colours: colours.map((colour) => (colour < 0 ? free.shift()! : colour)) };
}

/** Colours for all levels and for the clusters on show. They spread from level to level, from the first clusters that the user saw. */
export function colourLevels(
  first: Level,
  levels: Level[],
  shown: Level,
): { levels: Coloured[]; shown: Coloured } {
  const known: Coloured[] = [{ ...first, colours: range(first.k) }];
  const colour = (level: Level) =>
    colourAfter(
      least(known, ({ k }: Coloured) => Math.abs(k - level.k))!,
      level,
    );
  for (const level of sort(levels, ({ k }) => Math.abs(k - first.k))) known.push(colour(level));
  const own = colour(shown);
  return {
    shown: own,
    levels: sort([own, ...known.slice(1).filter(({ k }) => k !== shown.k)], ({ k }) => k),
  };
}

/** How many objects go from a cluster of one level to a cluster of another. */
export interface Flow {
  from: number;
  to: number;
  count: number;
}

export function flowsBetween(before: Level, after: Level): Flow[] {
  const counts = new Map<number, number>();
  before.labels.forEach((from, i) => {
    const way = from * after.k + after.labels[i];
    counts.set(way, (counts.get(way) ?? 0) + 1);
  });
  return [...counts].map(([way, count]) => ({ from: Math.floor(way / after.k), to: way % after.k, count }));
}
