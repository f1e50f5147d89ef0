import { range, rgb } from 'd3';

export const MISSING = '#8d939e';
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

/** `shareOf` gives a cell's place on the ramp from 0 to 1, or NaN if it is missing. */
export function heatImage(
  columns: number[][],
  rows: number[][],
  shareOf: (object: number, feature: number) => number,
  colourOf: (share: number) => string,
): ImageData {
  const ramp = [...range(201).map((step) => colourOf(step / 200)), MISSING].map((colour) => rgb(colour));
  const image = new ImageData(columns.length, rows.length);
  columns.forEach((objects, x) => {
    rows.forEach((features, y) => {
      let [total, count] = [0, 0];
      for (const object of objects)
        for (const feature of features) {
          const share = shareOf(object, feature);
          if (Number.isNaN(share)) continue;
          total += share;
          count++;
        }
      const { r, g, b } = ramp[count === 0 ? 201 : Math.round(200 * Math.max(0, Math.min(1, total / count)))];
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
