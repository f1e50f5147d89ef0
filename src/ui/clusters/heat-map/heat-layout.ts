import { max } from 'd3';
import type { Viewport } from '../../charts/plane.ts';
import type { Size } from '../../charts/use-size.ts';
import type { Span } from './heat-image.ts';

export const STRIP = 14;
/** A name needs this much room along its axis. */
export const NAME_ROOM = 10;
const LETTER = 6.4;

interface Contents {
  objectNames: string[];
  featureNames: string[];
  stripNames: string[];
  /** Whether the objects have one tree, which gets more room. */
  isWholeTree: boolean;
}

/** From the top: the objects' trees, the clusters' titles, the strips, the cells and the ids. The features' tree is on the left, and their names on the right. */
export function layOut(
  { objectNames, featureNames, stripNames, isWholeTree }: Contents,
  size: Size,
  view: Viewport,
) {
  const isNarrow = size.width < 500;
  const roomFor = (names: string[], most: number) => Math.min(most, max(names, (name) => name.length) ?? 0);
  const treeBottom = isWholeTree ? 110 : 48;
  const stripsTop = treeBottom + 18;
  const top = stripsTop + STRIP * stripNames.length + 2;
  const hasRoom = (count: number, pixels: number, shift: number) =>
    pixels / spanOf(count, pixels, view.k, shift).count >= NAME_ROOM;

  const hasFeatureNames = hasRoom(featureNames.length, size.height - top - 100, view.y);
  const letters = Math.max(
    8,
    roomFor([...stripNames, ...(hasFeatureNames ? featureNames : [])], isNarrow ? 12 : 28),
  );
  const [left, right] = [isNarrow ? 28 : 64, size.width - 10 - LETTER * letters];
  const idLetters = hasRoom(objectNames.length, right - left, view.x) ? roomFor(objectNames, 18) : 0;
  const area = { left, right, top, bottom: size.height - 26 - LETTER * idLetters };
  const across = spanOf(objectNames.length, right - left, view.k, view.x);
  const down = spanOf(featureNames.length, area.bottom - top, view.k, view.y);
  return {
    area,
    across,
    down,
    treeBottom,
    stripsTop,
    letters,
    idLetters,
    hasFeatureNames: hasFeatureNames && (area.bottom - top) / down.count >= NAME_ROOM - 1,
  };
}

/** An axis zooms only until its cells are large enough to name, so a few objects stay in view beside thousands of genes. */
function spanOf(total: number, pixels: number, zoom: number, shift: number): Span {
  const count = Math.min(total, Math.max(Math.ceil(total / zoom), Math.floor(pixels / 14), 1));
  return { count, first: zoom > 1 ? Math.round((shift / (1 - zoom)) * (total - count)) : 0 };
}
