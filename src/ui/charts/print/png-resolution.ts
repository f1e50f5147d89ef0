import { crc32 } from '../../../table/crc32.ts';

export const MM_PER_INCH = 25.4;

const SIGNATURE_BYTES = 8;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;

/** A PNG that states its resolution, from which other programs take its size in print. A canvas states none, or the screen's. */
export function withResolution(png: Uint8Array<ArrayBuffer>, dpi: number): Blob {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, SIGNATURE_BYTES)];
  for (let at = SIGNATURE_BYTES; at < png.length;) {
    const end = at + FRAME_BYTES + view.getUint32(at);
    const name = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (name !== 'pHYs') parts.push(png.subarray(at, end));
    if (name === 'IHDR') parts.push(resolutionChunk(dpi));
    at = end;
  }
  return new Blob(parts, { type: 'image/png' });
}

function resolutionChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(FRAME_BYTES + 9);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round((1000 * dpi) / MM_PER_INCH));
  // The unit is the metre.
  chunk[16] = 1;
  view.setInt32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}
