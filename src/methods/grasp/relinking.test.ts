import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll, instance, problems } from '../../problem/literal/cases.ts';
import * as literal from '../../problem/literal/literal.ts';
import { Partition } from '../../problem/partition.ts';
import { randomStream } from '../../problem/random.ts';
import { relink } from './relinking.ts';

const variants = fc.record({
  matchLabels: fc.boolean(),
  leaveEnds: fc.boolean(),
  truncate: fc.constantFrom(1, 1, 0.5, 0.25),
});

/** Walks a path again by the definitions, checking each move, and returns the solutions along it. */
function checkMoves(d, path, { method, truncate }) {
  const at = { start: [...path.start.labels], guide: [...path.guide.labels] };
  const other = { start: 'guide', guide: 'start' };
  const isMixed = method === 'mixed' || method === 'randomized';
  const optionsOf = (end) =>
    isMixed || end === 'start' ? literal.movesToward(d, at[end], at[other[end]]) : [];
  const differing = at.start.filter((label, i) => label !== at.guide[i]).length;
  let turn = 'start';
  const points = path.moves.map((move) => {
    const end = optionsOf(turn).length > 0 ? turn : other[turn];
    const options = optionsOf(end);
    const reach = options[0].objective + path.alpha * (options.at(-1).objective - options[0].objective);
    const allowed =
      method === 'randomized' ? options.filter((each) => each.objective <= reach) : [options[0]];
    expect([move.end, move.choices]).toEqual([end, allowed.length]);
    expect(allowed).toContainEqual({ object: move.object, to: move.to, objective: move.objective });
    at[end] = at[end].with(move.object, move.to);
    turn = other[end];
    const from = (labels) => at[end].filter((label, i) => label !== labels[i]).length;
    return {
      objective: move.objective,
      fromEnds: Math.min(from(path.start.labels), from(path.guide.labels)),
    };
  });
  const limit = Math.ceil(truncate * differing);
  const canGoOn = optionsOf('start').length + optionsOf('guide').length > 0;
  expect(points.length).toBe(canGoOn ? limit : Math.min(limit, points.length));
  expect(path.isBlocked).toBe(points.length < limit);
  return points;
}

function expectedObjective(path, points, leaveEnds) {
  const ends = Math.min(path.start.objective, path.guide.objective);
  const lowest = Math.min(ends, ...points.map((point) => point.objective));
  const middle = points.filter((point) => point.fromEnds >= points.length / 4);
  return leaveEnds && lowest === ends && middle.length > 0
    ? Math.min(...middle.map((p) => p.objective))
    : lowest;
}

describe.each([
  ['forward', ['worse']],
  ['backward', ['better']],
  ['back-and-forward', ['better', 'worse']],
  ['mixed', ['worse']],
  ['randomized', ['worse']],
])('%s', (method, starts) => {
  test('starts at the right end, takes the right steps and returns the right point', () => {
    const check = ([{ rows, k, first, second, seed }, variant]) => {
      const { d, matrix } = instance(rows, 'cityblock');
      const values = [literal.objective(d, first), literal.objective(d, second)];
      const ends = { better: Math.min(...values), worse: Math.max(...values) };
      const settings = { k, method, ...variant };
      const partition = Partition.of(matrix, { k, model: 'min-sum' }, Int32Array.from(first));
      const elite = { labels: Int32Array.from(second), objective: values[1] };
      const paths = [];
      relink(partition, elite, settings, randomStream(seed, 0), (step) => step.path && paths.push(step.path));

      expect(paths.map((path) => path.start.objective)).toEqual(starts.map((start) => ends[start]));
      const unmatched = first.filter((label, i) => label !== second[i]).length;
      expect(paths[0].length).toBe(variant.matchLabels ? literal.difference(first, second, k) : unmatched);
      const results = paths.map((path) =>
        expectedObjective(path, checkMoves(d, path, settings), variant.leaveEnds),
      );
      expect(literal.objective(d, [...partition.labels])).toBe(Math.min(...results));
      expect(partition.objective).toBe(Math.min(...results));
      expect(new Set(partition.labels).size).toBe(k);
    };
    forAll(fc.tuple(problems(18), variants), check, 200);
  });
});
