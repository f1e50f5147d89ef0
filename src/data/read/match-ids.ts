import { group, range } from 'd3';
import { FILE_ENDING } from '../../table/guess/sample-names.ts';

/** Ever looser spellings of an id. */
const SPELLINGS: ((id: string) => string)[] = [
  (id) => id,
  // R puts an X before a digit, and dots for all other marks.
  plain,
  (id) => plain(id).replace(/(?<!\d)0+(?=\d)/g, ''),
  // Counting programs name a sample by its file, and MaxQuant by its measure.
  (id) => plain(id.replace(/^.*[/\\]|^(LFQ intensity|Intensity|iBAQ) /, '').replace(FILE_ENDING, '')),
];

function plain(id: string): string {
  return id
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '.')
    .replace(/^x(?=[\d.])/, '');
}

/** For each id, the place of its key, or −1. A looser spelling counts only where one id and one key share it. */
export function matchIds(ids: string[], keys: string[]): number[] {
  const found = ids.map(() => -1);
  for (const spell of SPELLINGS) {
    const taken = new Set(found);
    if (!taken.has(-1)) break;
    const free = group(
      range(keys.length).filter((at) => keys[at] !== '' && !taken.has(at)),
      (at) => spell(keys[at]),
    );
    for (const [spelling, objects] of group(
      range(ids.length).filter((i) => found[i] < 0),
      (i) => spell(ids[i]),
    )) {
      const places = free.get(spelling);
      if (places?.length === 1 && objects.every((i) => ids[i] === ids[objects[0]]))
        for (const i of objects) found[i] = places[0];
    }
  }
  return found;
}
