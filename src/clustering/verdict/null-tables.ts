import { bisectLeft, bisectRight, extent, mean, range } from 'd3';
import { columnOf, rowOf, type Features } from '../../problem/features.ts';
import type { Random } from '../../problem/random.ts';
import { addScaled, dot, leadingEigenpairs } from '../../analysis/eigen.ts';
import { withOnePeak } from './one-peak.ts';

// Tables like the user's, but without groups. No one kind will do: skewed data looks grouped beside flat tables, and
// flat data beside bell-shaped ones.
export type NullTable = (random: Random) => Features;

const FLAT_COMPONENTS = 5;
const TURNS_A_ROW = 16;

/** Keeps the features' correlations and each one's distribution, but for its valleys (after Helgeson and others, 2021). */
export function onePeaked(features: Features): NullTable {
  const { n, width } = features;
  const scores = new Float64Array(n * width);
  const quantiles = range(width).map((f) => {
    const column = columnOf(features, f);
    const sorted = column.toSorted();
    column.forEach((value, i) => {
      scores[i * width + f] = bellQuantile(
        (bisectLeft(sorted, value) + bisectRight(sorted, value)) / (2 * n),
      );
    });
    const smoothed = withOnePeak(sorted);
    return { smoothed, isStepped: smoothed === sorted };
  });
  const rows = centredRows({ n, width, values: scores });
  const deviations = range(width).map((f) => Math.sqrt(mean(rows, (row) => row[f] * row[f])!) || 1);
  return (random) => {
    const values = rotated(rows, random);
    for (let cell = 0; cell < values.length; cell++) {
      const { smoothed, isStepped } = quantiles[cell % width];
      const share = bellShare(values[cell] / deviations[cell % width]);
      const place = share * (isStepped ? n : n - 1);
      const below = Math.min(Math.floor(place), isStepped ? n - 1 : n - 2);
      values[cell] = isStepped
        ? smoothed[below]
        : smoothed[below] + (place - below) * (smoothed[below + 1] - smoothed[below]);
    }
    return { n, width, values };
  };
}

/** Uniform in the box of the leading principal components (Tibshirani and others, 2001), and normal in the rest. */
export function flat(features: Features): NullTable {
  const { n, width } = features;
  const centre = Float64Array.from(range(width), (f) => mean(columnOf(features, f))!);
  const rows = centredRows(features);
  const scale = mean(rows, (row) => dot(row, row)) || 1;
  const covary = (vector: Float64Array) => {
    const product = new Float64Array(width);
    for (const row of rows) addScaled(product, row, dot(row, vector) / scale / n);
    return product;
  };
  const axes = leadingEigenpairs(covary, width, Math.min(FLAT_COMPONENTS, width, n - 1)).map(({ vector }) => {
    const scores = rows.map((row) => dot(row, vector));
    rows.forEach((row, i) => addScaled(row, vector, -scores[i]));
    const [least = 0, most = 0] = extent(scores);
    return { vector, least, most };
  });
  return (random) => {
    const table = { n, width, values: rotated(rows, random) };
    for (let i = 0; i < n; i++) {
      addScaled(rowOf(table, i), centre, 1);
      for (const { vector, least, most } of axes)
        addScaled(rowOf(table, i), vector, least + random.unit() * (most - least));
    }
    return table;
  };
}

function centredRows(features: Features): Float64Array[] {
  const centre = range(features.width).map((f) => mean(columnOf(features, f))!);
  return range(features.n).map((i) => rowOf(features, i).map((value, f) => value - centre[f]));
}

/**
 * Turns random pairs of centred rows by random angles, until all are mixed (after Langsrud, 2005). The result is close to
 * normal and keeps the covariance exactly. Fresh draws would exaggerate the leading components, and so hide real groups.
 */
function rotated(rows: Float64Array[], random: Random): Float64Array {
  const [n, width] = [rows.length, rows[0].length];
  const values = new Float64Array(n * width);
  rows.forEach((row, i) => values.set(row, i * width));
  for (let turn = 0; turn < TURNS_A_ROW * n; turn++) {
    const [a, b] = [turn % n, (turn + 1 + random.below(n - 1)) % n].map((row) => row * width);
    const [x, y] = [random.unit() - 0.5, random.unit() - 0.5];
    const length = Math.sqrt(x * x + y * y);
    const [cos, sin] = [x / length, y / length];
    for (let f = 0; f < width; f++) {
      const first = values[a + f];
      values[a + f] = cos * first + sin * values[b + f];
      values[b + f] = cos * values[b + f] - sin * first;
    }
  }
  return values;
}

/** The normal distribution (Abramowitz and Stegun 26.2.18), and Tukey's stand-in for its inverse. Neither needs `exp`. */
function bellShare(z: number): number {
  const x = Math.abs(z);
  let tail = 1 + x * (0.196854 + x * (0.115194 + x * (0.000344 + x * 0.019527)));
  tail *= tail;
  return z < 0 ? 0.5 / (tail * tail) : 1 - 0.5 / (tail * tail);
}

function bellQuantile(share: number): number {
  const eighthRoot = (value: number) => Math.sqrt(Math.sqrt(Math.sqrt(value)));
  return 5.4 * (eighthRoot(share) - eighthRoot(1 - share));
}
