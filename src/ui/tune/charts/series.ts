import type { Experiment, SweptSetting } from '../../../experiments/experiment.ts';
import { describeValue } from '../../../settings/describe.ts';
import { shorten } from '../../../text/format.ts';
import type { Tick } from '../../charts/Axis.tsx';
import { diamond, dot, type LegendItem, type Mark } from '../../charts/Legend.tsx';
import { clusterColour } from '../../charts/palette.ts';

const SHAPES = [
  dot(3),
  'm-2.7-2.7h5.4v5.4h-5.4z',
  'm0-3.8 3.5 6.3h-7z',
  diamond(3),
  'm0 3.8 3.5-6.3h-7z',
  'm-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z',
  'm-3.8 0 6.3 3.5v-7z',
];

/** A configuration's colour and shape, the same in all of an experiment's charts. */
export function seriesMark(configuration: number): Mark {
  return { d: SHAPES[configuration % SHAPES.length], fill: clusterColour(configuration) };
}

export function seriesLegend(
  { configurations }: Experiment,
  remarkOf = (_configuration: number) => '',
): LegendItem[] {
  return configurations.map(({ name }, at) => ({
    ...seriesMark(at),
    label: shorten(name, 36) + remarkOf(at),
  }));
}

/** A swept setting's values, each in the middle of its band. */
export function sweptTicks({ key, values }: SweptSetting, from: number, to: number): Tick[] {
  const band = (to - from) / values.length;
  // Side by side, a long word would crowd out every second label.
  const abridged = (text: string) =>
    band > 0 && band < 50 ? text.replace(/^([a-z]{4})[a-z]{2,}$/i, '$1') : text;
  return values.map((value, at) => ({
    at: from + (at + 0.5) * band,
    text: abridged(shorten(describeValue(key, value), 17)),
  }));
}
