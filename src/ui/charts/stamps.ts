import { scratchCanvas } from './paint-image.ts';
import { clusterShape } from './palette.ts';

/** A mark drawn once, to be copied: that is far quicker than filling its shape each time. */
export interface Stamp {
  canvas: HTMLCanvasElement;
  side: number;
  /** One word a pixel, with its opacity in the top byte. */
  pixels: Int32Array;
}

interface Look {
  shape: number;
  radius: number;
  fill?: string;
  outline: string;
  lineWidth: number;
}

const stamps = new Map<string, Stamp>();
const MOST_STAMPS = 500;

export function makeStamp(
  context: CanvasRenderingContext2D,
  { shape, radius, fill, outline, lineWidth }: Look,
): Stamp {
  const scale = context.getTransform().a;
  const key = [shape, radius.toFixed(1), fill, outline, lineWidth.toFixed(1), scale].join();
  let stamp = stamps.get(key);
  if (stamp) return stamp;

  const side = 2 * Math.ceil((radius * (shape === 0 ? 1 : 1.9) + 1) * scale);
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = canvas.getContext('2d', { willReadFrequently: true })!;
  const path = new Path2D(clusterShape(shape, radius));
  pen.setTransform(scale, 0, 0, scale, side / 2, side / 2);
  Object.assign(pen, { fillStyle: fill, strokeStyle: outline, lineWidth, lineJoin: 'round' });
  if (lineWidth > 0) pen.stroke(path);
  if (fill) pen.fill(path);
  stamp = { canvas, side, pixels: new Int32Array(pen.getImageData(0, 0, side, side).data.buffer) };
  if (stamps.size > MOST_STAMPS) stamps.clear();
  stamps.set(key, stamp);
  return stamp;
}

export type Press = (stamp: Stamp, x: number, y: number) => void;

/** Above this many, one canvas call for each costs more than blending their pixels here. */
const MOST_DRAWN_SINGLY = 200;

/** Lets `draw` press about `count` stamps, each centred on a point. */
export function paintStamps(context: CanvasRenderingContext2D, count: number, draw: (press: Press) => void) {
  const scale = context.getTransform().a;
  const corner = (centre: number, { side }: Stamp) => Math.round(centre * scale - side / 2);
  // The transform stays while `draw` runs, since the stamps that it makes take their scale from it.
  const copy = (image: CanvasImageSource, x: number, y: number) => {
    context.save();
    context.resetTransform();
    context.drawImage(image, x, y);
    context.restore();
  };
  if (count <= MOST_DRAWN_SINGLY) {
    draw((stamp, x, y) => copy(stamp.canvas, corner(x, stamp), corner(y, stamp)));
  } else {
    const { width, height } = context.canvas;
    const image = new ImageData(width, height);
    const sheet = { width, height, pixels: new Int32Array(image.data.buffer) };
    draw((stamp, x, y) => blend(sheet, stamp, corner(x, stamp), corner(y, stamp)));
    copy(scratchCanvas(image), 0, 0);
  }
}

interface Sheet {
  width: number;
  height: number;
  pixels: Int32Array;
}

function blend({ width, height, pixels }: Sheet, stamp: Stamp, left: number, top: number): void {
  const { side, pixels: source } = stamp;
  const [firstColumn, endColumn] = [Math.max(0, -left), Math.min(side, width - left)];
  for (let row = Math.max(0, -top); row < side && top + row < height; row++) {
    const offset = (top + row) * width + left;
    for (let column = firstColumn; column < endColumn; column++) {
      const pixel = source[row * side + column];
      if (pixel !== 0) pixels[offset + column] = over(pixel, pixels[offset + column]);
    }
  }
}

/** One pixel laid over another. Red and blue are 16 bits apart, so one multiplication mixes both. */
function over(upper: number, lower: number): number {
  const alpha = upper >>> 24;
  if (alpha === 255 || lower === 0) return upper;
  const total = 255 - (((255 - alpha) * (255 - (lower >>> 24))) >> 8);
  const share = ((alpha << 8) / total) | 0;
  const mix = (mask: number) =>
    ((Math.imul(upper & mask, share) + Math.imul(lower & mask, 256 - share)) >>> 8) & mask;
  return (total << 24) | mix(0xff00ff) | mix(0xff00);
}
