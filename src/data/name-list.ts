import { group, range, sort } from 'd3';
import { placeIn, type Side } from './side.ts';

/** The text of a setting that names some members of a side. One whose id is not its own alone goes by `#` and its place. */
export function listMembers(side: Side, members: number[]): string {
  const { ids } = side;
  return joinNames(
    members.map((member) =>
      ids.indexOf(ids[member]) === ids.lastIndexOf(ids[member]) && !ids[member].startsWith('--')
        ? ids[member]
        : `#${placeIn(side, member) + 1}`,
    ),
  );
}

/** The members that such a text names, in their order, and the names that fit none. */
export function findMembers(side: Side, list: string): { members: number[]; unknown: string[] } {
  const byId = group(range(side.ids.length), (member) => side.ids[member].trim());
  const found = splitNames(list).map((name) => {
    const place = /^#\d+$/.test(name) ? Number(name.slice(1)) - 1 : -1;
    const member = side.places?.indexOf(place) ?? place;
    return { name, members: byId.get(name) ?? (member >= 0 && member < side.ids.length ? [member] : []) };
  });
  return {
    members: sort(new Set(found.flatMap(({ members }) => members))),
    unknown: found.filter(({ members }) => members.length === 0).map(({ name }) => name),
  };
}

/** Names between commas. A backslash keeps a comma inside one. */
export function joinNames(names: string[]): string {
  return names.map((name) => name.replace(/[\\,]/g, '\\$&')).join(',');
}

export function splitNames(list: string): string[] {
  return (list.match(/(\\.|[^,])+/gs) ?? [])
    .map((name) => name.replace(/\\([\\,])/g, '$1').trim())
    .filter(Boolean);
}

export function joinLists(...lists: string[]): string {
  return lists.filter(Boolean).join();
}
