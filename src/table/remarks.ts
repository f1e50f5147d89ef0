import type { ReadOptions } from '../settings/reading.ts';
import { formatList } from '../text/format.ts';

/** A guess that could well be wrong, and the way to choose otherwise. */
export interface Doubt {
  text: string;
  action: string;
  choice: ReadOptions;
}

/** What the reader has to tell: what it found, what it left out or changed, and what it is unsure of. */
export class Remarks {
  readonly found: string[] = [];
  readonly notes: string[] = [];
  readonly doubts: Doubt[] = [];

  /** Notes a tally, unless it is empty: "Left out 5 rows: line 3, line 8, line 9 and 2 more." */
  count({ count, places }: Tally, say: (count: number) => string): void {
    if (count > 0) this.notes.push(`${say(count)}: ${formatList(places, count)}.`);
  }

  with(later: Remarks): Remarks {
    const both = new Remarks();
    both.found.push(...this.found, ...later.found);
    both.notes.push(...this.notes, ...later.notes);
    both.doubts.push(...this.doubts, ...later.doubts);
    return both;
  }
}

/** How often something happened, and the first places. */
export class Tally {
  count = 0;
  readonly places: string[] = [];

  static of<Item>(items: Iterable<Item>, placeOf: (item: Item) => string): Tally {
    const tally = new Tally();
    for (const item of items) tally.add(() => placeOf(item));
    return tally;
  }

  add(place: () => string): void {
    if (this.count++ < 3) this.places.push(place());
  }
}
