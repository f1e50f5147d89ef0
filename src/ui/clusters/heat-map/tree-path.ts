import { type Dendrogram, leavesOf } from '../../../problem/dendrogram.ts';

/**
 * A dendrogram as path data. `along` gives the pixel of the leaf at each place, and `up` that of a height. Branches that
 * span under a pixel are left out. With `isSideways`, the leaves run down instead of across.
 */
export function treePath(
  tree: Dendrogram,
  along: (place: number) => number,
  up: (height: number) => number,
  isSideways = false,
): string {
  const n = tree.length + 1;
  const [places, heights] = [new Float64Array(2 * n - 1), new Float64Array(2 * n - 1)];
  leavesOf(tree).forEach((leaf, place) => (places[leaf] = place));
  const point = (at: number, level: number) =>
    (isSideways ? [level, at] : [at, level]).map((each) => each.toFixed(1)).join();
  return tree
    .map(({ left, right, height }, merge) => {
      [places[n + merge], heights[n + merge]] = [(places[left] + places[right]) / 2, height];
      const [a, b] = [along(places[left]), along(places[right])];
      if (Math.abs(a - b) < 1) {
        heights[n + merge] = Math.min(heights[left], heights[right]);
        return '';
      }
      return `M${point(a, up(heights[left]))}L${point(a, up(height))} ${point(b, up(height))} ${point(b, up(heights[right]))}`;
    })
    .join('');
}
