import { polygonHull } from 'd3';
import type { Labels } from '../../solver/solution.ts';
import type { Area } from './Axis.tsx';
import { clusterShape, type Theme } from './palette.ts';
import { positionOf, type Positions } from './plane.ts';

type Context = CanvasRenderingContext2D;

/** Marks as large as their number allows. */
export function markRadius(n: number, { left, right, top, bottom }: Area): number {
  return Math.max(1.2, Math.min(6.5, 0.1 * Math.sqrt(((right - left) * (bottom - top)) / n) + 0.9));
}

export function clipTo(context: Context, { left, right, top, bottom }: Area): void {
  context.beginPath();
  context.rect(Math.floor(left), Math.floor(top), Math.ceil(right - left), Math.ceil(bottom - top));
  context.clip();
}

const stamps = new Map<string, HTMLCanvasElement>();
const MOST_STAMPS = 500;

/** Returns a function that draws one kind of mark. Copying a small image is far quicker than filling a shape. */
export function markStamp(context: Context, shape: number, radius: number, fill: string, outline: string) {
  const scale = context.getTransform().a;
  const side = 2 * Math.ceil((radius * 1.9 + 1) * scale);
  const key = [shape, radius.toFixed(1), fill, outline, scale.toFixed(2)].join();
  let image = stamps.get(key);
  if (!image) {
    if (stamps.size > MOST_STAMPS) stamps.clear();
    image = Object.assign(document.createElement('canvas'), { width: side, height: side });
    stamps.set(key, image);
    const pen = image.getContext('2d')!;
    const path = new Path2D(clusterShape(shape, radius));
    pen.setTransform(scale, 0, 0, scale, side / 2, side / 2);
    Object.assign(pen, {
      fillStyle: fill,
      strokeStyle: outline,
      lineWidth: Math.min(2, radius / 2.5),
      lineJoin: 'round',
    });
    if (radius > 2) pen.stroke(path);
    pen.fill(path);
  }
  const width = image.width / scale;
  const corner = (centre: number) => Math.round((centre - width / 2) * scale) / scale;
  return (x: number, y: number) => context.drawImage(image, corner(x), corner(y), width, width);
}

/** Each object in its cluster's colour and shape. Without labels, or with a label of −1, it is a grey dot. */
export function paintMarks(
  context: Context,
  theme: Theme,
  positions: Positions,
  labels: Labels | undefined,
  radius: number,
): void {
  const stampOf: ReturnType<typeof markStamp>[] = [];
  for (let i = 0; 2 * i < positions.length; i++) {
    const cluster = labels?.[i] ?? -1;
    stampOf[cluster + 1] ??= markStamp(
      context,
      Math.max(0, cluster),
      radius,
      cluster < 0 ? theme.faint : theme.cluster(cluster),
      theme.page,
    );
    stampOf[cluster + 1](positions[2 * i], positions[2 * i + 1]);
  }
}

/** For each cluster, the objects on its convex hull, in order. */
export function hullsOf(positions: Positions, labels: Labels): number[][] {
  const members: ([number, number, number][] | undefined)[] = [];
  labels.forEach((cluster, i) => (members[cluster] ??= []).push([...positionOf(positions, i), i]));
  return Array.from(members, (points = []) => {
    const hull = (polygonHull(points as unknown as [number, number][]) ?? points) as number[][];
    return hull.map((point) => point[2]);
  });
}

/** A soft shape behind each cluster: its hull, grown by a margin. */
export function paintHulls(
  context: Context,
  theme: Theme,
  positions: Positions,
  hulls: number[][],
  margin: number,
  opacity = 1,
): void {
  context.globalAlpha = 0.11 * opacity;
  hulls.forEach((hull, cluster) => {
    const corners = hull.map((object) => positionOf(positions, object));
    context.beginPath();
    corners.forEach(([x, y], at) => {
      const [before, after] = [corners.at(at - 1)!, corners[(at + 1) % corners.length]];
      const from = Math.atan2(y - before[1], x - before[0]) + Math.PI / 2;
      const to = Math.atan2(after[1] - y, after[0] - x) + Math.PI / 2;
      const isDot = corners.every(([otherX, otherY]) => otherX === x && otherY === y);
      context.arc(x, y, margin, from, isDot ? from - 2 * Math.PI : to, true);
    });
    context.fillStyle = theme.cluster(cluster);
    context.fill();
  });
  context.globalAlpha = 1;
}
