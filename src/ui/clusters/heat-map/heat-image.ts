import { interpolateRgb, range, rgb } from 'd3';
import type { FeatureProfile } from '../../../analysis/effects.ts';
import type { Features } from '../../../problem/features.ts';

/** Z-scores beyond this have the fullest colour. */
export const DEEPEST = 2.5;
export const [LOW, HIGH] = ['#2b6cc4', '#d1402e'];
/** Where a pixel covers more cells along an axis, it shows the mean of an even sample of them. */
const MOST_MERGED = 3;

/** A stretch of an axis: so many cells from the first. */
export interface Span {
  first: number;
  count: number;
}

/** For each pixel along an axis, the items that it shows. */
export function binsOf<Item>(items: Item[], { first, count }: Span, pixels: number): Item[][] {
  const bins = Math.min(count, Math.floor(pixels));
  const each = Math.min(MOST_MERGED, Math.ceil(count / bins));
  return range(bins).map((bin) =>
    range(each).map((at) => items[first + Math.floor(((bin + (at + 0.5) / each) * count) / bins)]),
  );
}

export function heatImage(
  { width, values }: Features,
  columns: number[][],
  rows: FeatureProfile[][],
  middle: string,
): ImageData {
  const ramp = range(-100, 101).map((step) =>
    rgb(interpolateRgb(middle, step < 0 ? LOW : HIGH)(Math.abs(step) / 100)),
  );
  const image = new ImageData(columns.length, rows.length);
  columns.forEach((objects, x) => {
    rows.forEach((features, y) => {
      let total = 0;
      for (const i of objects)
        for (const { feature, mean, deviation } of features)
          total += (values[i * width + feature] - mean) / deviation || 0;
      const z = total / objects.length / features.length;
      const { r, g, b } = ramp[100 + Math.round(100 * Math.max(-1, Math.min(1, z / DEEPEST)))];
      const at = 4 * (y * columns.length + x);
      image.data[at] = r;
      image.data[at + 1] = g;
      image.data[at + 2] = b;
      image.data[at + 3] = 255;
    });
  });
  return image;
}

/** One row of pixels in the colours of the objects. */
export function stripImage(columns: number[][], colourOf: (objects: number[]) => string): ImageData {
  const image = new ImageData(columns.length, 1);
  columns.forEach((objects, x) => {
    const { r, g, b } = rgb(colourOf(objects));
    image.data.set([r, g, b, 255], 4 * x);
  });
  return image;
}
