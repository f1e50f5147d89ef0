import { range, sort, sum } from 'd3';
import { type Flow, flowsBetween } from '../../../clustering/colours.ts';
import type { Level } from '../../../clustering/levels.ts';
import { sizesOf } from '../../../problem/solution.ts';

/** A cluster's bar, and a band of objects from one bar to a bar of the next level. Heights are shares of the picture's. */
export interface Bar {
  top: number;
  height: number;
}
export interface Band extends Flow {
  left: number;
  right: number;
  height: number;
}

/** The share of the height that the gaps between a level's bars may take. */
const GAPS = 0.16;

/** Each cluster stands where its objects stood at the level before, so that few bands cross. */
export function layOutFlows(levels: Level[]): { bars: Bar[][]; bands: Band[][] } {
  const perObject = (1 - GAPS) / levels[0].labels.length;
  const bars: Bar[][] = [];
  const bands: Band[][] = [];
  levels.forEach((level, at) => {
    const before = bars[at - 1];
    const flows = at > 0 ? flowsBetween(levels[at - 1], level) : [];
    const sizes = sizesOf(level.labels, level.k);
    const origin = (cluster: number) =>
      sum(flows, ({ from, to, count }) =>
        to === cluster ? count * (before[from].top + before[from].height / 2) : 0,
      ) / sizes[cluster];
    const gap = Math.min(0.05, GAPS / Math.max(1, level.k - 1));
    const own: Bar[] = [];
    let top = (GAPS - gap * (level.k - 1)) / 2;
    for (const cluster of sort(range(level.k), origin)) {
      own[cluster] = { top, height: sizes[cluster] * perObject };
      top += own[cluster].height + gap;
    }
    bars.push(own);
    if (at === 0) return;

    const [leaving, arriving] = [before, own].map((side) => side.map((bar) => bar.top));
    const inOrder = sort(
      flows,
      ({ from }) => before[from].top,
      ({ to }) => own[to].top,
    );
    bands.push(
      inOrder.map((flow) => {
        const band = {
          ...flow,
          left: leaving[flow.from],
          right: arriving[flow.to],
          height: flow.count * perObject,
        };
        leaving[flow.from] += band.height;
        arriving[flow.to] += band.height;
        return band;
      }),
    );
  });
  return { bars, bands };
}
