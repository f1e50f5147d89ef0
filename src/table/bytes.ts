import { quote } from '../text/format.ts';
import { InputError } from '../text/input-error.ts';
import { checkBytes } from './limits.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

const SAVE_AS = 'Save the table as CSV or .xlsx.';
const UNPACK = 'Unpack it, and open the table inside.';

/** Files that are no tables, by their first bytes as Latin-1. */
const REFUSED: [RegExp, string][] = [
  [/^%PDF/, 'a PDF. Open the spreadsheet it was made from, or copy its table and paste it here.'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*|BM....\0\0\0\0)/s,
    `an image, not a table. ${SAVE_AS}`,
  ],
  [/^\xd0\xcf.\xe0/s, `an old or password-protected Office file. ${SAVE_AS}`],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!.[^ -~]|\x28\xb5\x2f\xfd)/s, `an archive. ${UNPACK}`],
  [
    /^(PAR1[^ -~]|\x89HDF|SQLite format|RD[AX]\d\n|X\n\0\0|MATLAB \d|\x93NUMPY)/,
    `a binary data file. ${SAVE_AS}`,
  ],
  [/^(\xef\xbb\xbf)?\s*(<!doctype|<html|<\?xml|<svg|<table|\{\\rtf)/i, `a document, not a table. ${SAVE_AS}`],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, `JSON, not a table. ${SAVE_AS}`],
];

/** A file's bytes, unpacked if they are gzip. Files that are too large or plainly no tables are refused. */
export async function readBytes(file: File): Promise<Bytes> {
  checkBytes(file.size, file.name);
  let bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) bytes = await gunzip(file);
  const start = String.fromCharCode(...bytes.subarray(0, 300));
  const cause = start.startsWith('ustar', 257)
    ? `an archive. ${UNPACK}`
    : REFUSED.find(([signature]) => signature.test(start))?.[1];
  if (cause) throw new InputError(`${quote(file.name)} is ${cause}`);
  return bytes;
}

export function isZip(bytes: Bytes): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

async function gunzip(file: File): Promise<Bytes> {
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError(
        `${quote(file.name)} is a damaged or incomplete gzip file. Download or pack it again.`,
      );
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    // Counting as it unpacks stops a small file that would fill the memory.
    checkBytes((size += value.length), file.name, ' when unpacked');
    chunks.push(value);
  }
}
