// The workbook libraries get this in place of fflate, whose `zip` and `unzip` hand large parts to workers made
// from blobs. A strict content security policy forbids those, and the caller would wait for ever.
import { unzipSync, zipSync, type Unzipped, type Zippable } from 'fflate';

export { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export function zip(parts: Zippable, done: (error: null, archive: Uint8Array) => void): void {
  done(null, zipSync(parts));
}

export function unzip(archive: Uint8Array, done: (error: null, parts: Unzipped) => void): void {
  done(null, unzipSync(archive));
}
