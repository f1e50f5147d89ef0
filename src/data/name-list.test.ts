import fc from 'fast-check';
import { range } from 'd3';
import { expect, test } from 'vitest';
import { forAll } from '../problem/literal/cases.ts';
import { findMembers, listMembers } from './name-list.ts';
import { selectMembers, sideOf } from './side.ts';

test('a list names exactly its members, whatever their ids, and also once others are left out', () => {
  const id = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('a,b', 'a\\', '#2', '--k', '7', 'twin'));
  forAll(
    fc.array(fc.tuple(id, fc.boolean(), fc.boolean()), { minLength: 1, maxLength: 150, size: 'max' }),
    (cases) => {
      const side = sideOf(cases.map(([name]) => name.trim()));
      const listed = range(cases.length).filter((at) => cases[at][1]);
      const kept = range(cases.length).filter((at) => cases[at][1] || cases[at][2]);
      const list = listMembers(side, listed);
      expect(findMembers(side, list)).toEqual({ members: listed, unknown: [] });
      expect(findMembers(selectMembers(side, kept), list).members.map((member) => kept[member])).toEqual(
        listed,
      );
    },
  );
});
