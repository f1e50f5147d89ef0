import { sum } from 'd3';
import { expect, test } from 'vitest';
import { generateShape } from '../data/shapes.ts';
import { search } from '../methods/grasp/search.ts';
import { difference } from '../problem/matching.ts';
import { Problem } from '../problem/problem.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { Landscape } from './landscape.ts';
import { Optima } from './optima.ts';
import { beatDurations } from './pace.ts';
import { recordRound } from './record.ts';
import { passagesOf } from './story.ts';

const settings = { ...DEFAULT_SETTINGS, k: 8 };
const { matrix } = new Problem(generateShape('scattered', 54, ''), settings);
const played = [...search(matrix, settings)];
const traces = played.slice(0, 30).map((round) => recordRound(matrix, settings, round));

test('the opening example shows cuts, moves and a path within 35 seconds, and a win within 45', () => {
  const beats = traces.flatMap((trace) => trace.beats);
  const durations = traces.flatMap((trace) => beatDurations(trace, 1));
  const secondsTo = (type) =>
    sum(durations.slice(0, 1 + beats.findIndex((beat) => beat.type === type))) / 1000;
  for (const type of ['eliminate', 'move', 'path-move', 'path-end'])
    expect(secondsTo(type)).toBeLessThan(type === 'path-end' ? 40 : 35);
  expect(played[1].summary.isRelinkingWin).toBe(true);
  expect(sum(traces.slice(0, 2).flatMap((trace) => beatDurations(trace, 1))) / 1000).toBeLessThan(45);
});

test('the first captions can be read at four words a second, and later iterations speed up', () => {
  for (const { text, milliseconds } of traces.slice(0, 2).flatMap(passagesOf))
    expect(text.split(' ').length / (milliseconds / 1000)).toBeLessThan(4);
  const times = traces
    .filter((_, round) => !played[round].summary.isNewBest)
    .map((trace) => sum(beatDurations(trace, 1)));
  expect(times.at(-1)).toBeLessThan(times[0] / 2);
});

const optima = new Optima();
for (const round of played) optima.add(round);
const landscape = new Landscape(optima.all, played.at(-1).best, 8);

test('each optimum is counted once for each time, under any names', () => {
  const all = played.flatMap((round) => round.optima);
  for (const { labels, rounds } of optima.all.slice(0, 12))
    expect(rounds).toHaveLength(
      all.filter((other) => difference(labels, other.labels, settings) === 0).length,
    );
});

test('a trail ends on its optima, and alike optima lie nearer than unlike ones', () => {
  const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const { strokes, tags } = landscape.trailOf(traces[1]);
  expect(tags.map(({ text }) => text).sort()).toEqual([
    'after local search',
    'constructed',
    'guide',
    'start',
  ]);
  for (const { spots } of strokes.slice(0, 3))
    expect(Math.min(...landscape.optima.map((optimum) => apart(optimum, spots.at(-1))))).toBeLessThan(1e-9);
  const best = landscape.optima.find(({ distance }) => distance === 0);
  const [near, far] = [
    [1, 5],
    [15, 54],
  ].map(([least, most]) => landscape.optima.filter(({ distance }) => distance >= least && distance <= most));
  expect(sum(near, (each) => apart(each, best)) / near.length).toBeLessThan(
    sum(far, (each) => apart(each, best)) / far.length / 2,
  );
});
