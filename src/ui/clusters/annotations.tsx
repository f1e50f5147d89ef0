import { extent, hcl, interpolateHcl, range } from 'd3';
import type { ReactNode } from 'react';
import type { DataSet } from '../../data/data-set.ts';
import { formatNumber, shorten } from '../../text/format.ts';
import { BOX, Legend } from '../charts/Legend.tsx';
import { Ramp } from '../charts/Ramp.tsx';

/** A column of classes or a track of numbers, with colours of its own. */
export interface Annotation {
  name: string;
  shades: string[];
  /** Each object's place in `shades`. */
  marks: Int32Array;
  legend: ReactNode;
}

/** Each annotation runs from dark to light in one hue, where the clusters are vivid and of all hues. */
const HUES = [325, 75, 205, 20, 130, 280];
const MOST_IN_ONE_HUE = 4;
const STEPS = 32;
const UNKNOWN = '#a9aeb7';

export function annotationsOf({ rows: { classes, tracks } }: DataSet): Annotation[] {
  const hueOf = (at: number) => HUES[at % HUES.length];
  const rampOf = (hue: number) => interpolateHcl(hcl(hue - 25, 42, 33), hcl(hue + 25, 32, 82));
  return [
    ...classes.map(({ name, names, labels }, at) => {
      const shades = names.map((_, level) =>
        names.length <= MOST_IN_ONE_HUE
          ? rampOf(hueOf(at))(level / Math.max(1, names.length - 1))
          : hcl(hueOf(at) + (360 * level) / names.length, 36, level % 2 ? 80 : 38).formatHex(),
      );
      const items = [...names, ...(labels.includes(-1) ? ['unknown'] : [])].map((label, level) => ({
        d: BOX,
        fill: shades[level] ?? UNKNOWN,
        label: shorten(label, 24),
      }));
      return {
        name,
        shades: [...shades, UNKNOWN],
        marks: labels.map((label) => (label < 0 ? names.length : label)),
        legend: <Legend title={name} most={16} items={items} />,
      };
    }),
    ...tracks.map(({ name, values }, at) =>
      amountOf(name, values, (share) => rampOf(hueOf(classes.length + at))(1 - share)),
    ),
  ];
}

export function amountOf(
  name: string,
  values: Float64Array,
  colourOf: (share: number) => string,
): Annotation {
  const [least = 0, most = 0] = extent(values);
  return {
    name,
    shades: [...range(STEPS + 1).map((step) => colourOf(step / STEPS)), UNKNOWN],
    marks: Int32Array.from(values, (value) =>
      Number.isNaN(value) ? STEPS + 1 : Math.round((STEPS * (value - least)) / (most - least)) || 0,
    ),
    legend: <Ramp title={name} ends={[formatNumber(least), formatNumber(most)]} colourOf={colourOf} />,
  };
}
