import { group, range, sort } from 'd3';
import { placeIn, type Side } from './side.ts';

/** More members than this go by their places, which is shorter. */
const MOST_BY_ID = 50;

/** The text of a setting that names some members of a side, in order. One whose id is not its own alone goes by `#` and its place. */
export function listMembers(side: Side, members: number[]): string {
  const { ids } = side;
  const numbers = members.map((member) => placeIn(side, member) + 1);
  if (members.length > MOST_BY_ID) {
    const [firsts, lasts] = [-1, 1].map((step) =>
      numbers.filter((number, at) => numbers[at + step] !== number + step),
    );
    return firsts.map((first, at) => (first === lasts[at] ? `#${first}` : `#${first}..${lasts[at]}`)).join();
  }
  const isOwn = (id: string) => ids.indexOf(id) === ids.lastIndexOf(id) && !/^(--|#|\s|$)/.test(id);
  return joinNames(members.map((member, at) => (isOwn(ids[member]) ? ids[member] : `#${numbers[at]}`)));
}

/** The members that such a text names, in their order, and the names that fit none. */
export function findMembers(side: Side, list: string): { members: number[]; unknown: string[] } {
  const all = range(side.ids.length);
  const byId = group(all, (member) => side.ids[member].trim());
  const byNumber = new Map(all.map((member) => [placeIn(side, member) + 1, member]));
  const highest = placeIn(side, all.length - 1) + 1;
  const found = splitNames(list).map((name) => {
    const [, first, last = first] = /^#(\d+)(?:\.\.(\d+))?$/.exec(name) ?? [];
    const numbered = first
      ? range(Number(first), Math.min(Number(last), highest) + 1).flatMap(
          (number) => byNumber.get(number) ?? [],
        )
      : [];
    return { name, members: numbered.length > 0 ? numbered : (byId.get(name) ?? []) };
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
