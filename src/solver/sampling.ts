import { range } from 'd3';

/** At most so many of the items, evenly spaced. */
export function thin<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  return range(most).map((at) => items[Math.floor(((at + 0.5) * items.length) / most)]);
}
