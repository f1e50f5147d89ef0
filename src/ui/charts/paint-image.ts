import type { Area } from './Axis.tsx';

let buffer: HTMLCanvasElement | undefined;

/** An image as something that can be drawn. It lasts until the next call. */
export function scratchCanvas(image: ImageData): HTMLCanvasElement {
  buffer ??= document.createElement('canvas');
  Object.assign(buffer, { width: image.width, height: image.height });
  buffer.getContext('2d')!.putImageData(image, 0, 0);
  return buffer;
}

/** Stretches an image of one pixel a cell over an area. Cells stay sharp unless they must be merged to fit. */
export function paintImage(
  context: CanvasRenderingContext2D,
  image: ImageData,
  { left, top, right, bottom }: Area,
): void {
  const scale = context.getTransform().a;
  context.imageSmoothingEnabled =
    image.width > scale * (right - left) && image.height > scale * (bottom - top);
  context.drawImage(scratchCanvas(image), left, top, right - left, bottom - top);
}
