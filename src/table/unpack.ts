import { Gunzip, unzipSync } from 'fflate';
import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { checkBytes } from './limits.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/**
 * Input is unpacked in slices of this many bytes. Deflate expands at most a thousandfold, so the size limit
 * is checked at least every 16 MB or so.
 */
const SLICE = 16_384;

/** Unpacks all members. `DecompressionStream` stops after the first, and bgzip writes hundreds. */
export function gunzip(packed: Bytes, name: string): Bytes {
  const damaged = new InputError(
    `${quote(name)} is a damaged or incomplete gzip file. Download or pack it again.`,
  );
  const chunks: Uint8Array[] = [];
  let size = 0;
  /** Where each member ends, packed and unpacked. */
  const ends: number[][] = [];
  const stream = new Gunzip((chunk) => {
    // Counting as it unpacks stops a small file that would fill the memory.
    checkBytes((size += chunk.length), name, ' when unpacked');
    chunks.push(chunk);
  });
  stream.onmember = (offset) => ends.push([offset, size]);
  try {
    for (let at = 0; at < packed.length; at += SLICE)
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);

  // fflate does not look at the checksums, and a flipped bit would pass for a number.
  const view = new DataView(packed.buffer, packed.byteOffset);
  [...ends, [packed.length, size]].reduce((start, [offset, end]) => {
    if (offset < 8 || view.getInt32(offset - 8, true) !== crc32(bytes.subarray(start, end))) throw damaged;
    return end;
  }, 0);
  return bytes;
}

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** A zip file. A part is unpacked only when it is asked for, and never beyond the size that it declares. */
export class Archive {
  readonly parts: string[] = [];

  constructor(
    private readonly bytes: Bytes,
    readonly name: string,
  ) {
    let size = 0;
    this.unzip((part) => {
      this.parts.push(part.name);
      size += part.originalSize;
      return false;
    });
    checkBytes(size, name, ' when unpacked');
  }

  get damaged(): InputError {
    return new InputError(`${quote(this.name)} is a damaged workbook or zip file. Save it again, or as CSV.`);
  }

  read(part: string): Bytes {
    const found = Object.values(this.unzip(({ name }) => name === part)).at(0);
    if (!found) throw this.damaged;
    return found as Bytes;
  }

  private unzip(filter: (part: { name: string; originalSize: number }) => boolean) {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw this.damaged;
    }
  }
}
