import type { Area } from './Axis.tsx';

let buffer: HTMLCanvasElement | undefined;

/** Stretches an image of one pixel a cell over an area. Cells stay sharp unless they must be merged to fit. */
export function paintImage(
  context: CanvasRenderingContext2D,
  image: ImageData,
  { left, top, right, bottom }: Area,
): void {
  buffer ??= document.createElement('canvas');
  Object.assign(buffer, { width: image.width, height: image.height });
  buffer.getContext('2d')!.putImageData(image, 0, 0);
  const scale = context.getTransform().a;
  context.imageSmoothingEnabled =
    image.width > scale * (right - left) && image.height > scale * (bottom - top);
  context.drawImage(buffer, left, top, right - left, bottom - top);
}
