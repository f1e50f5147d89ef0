import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { withResolution } from './png-resolution.ts';

const DOT = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const stamped = async (png, dpi) => Buffer.from(await withResolution(png, dpi).arrayBuffer());

test('a PNG states its resolution once, after its header, and keeps all else', async () => {
  const png = await stamped(await stamped(DOT, 72), 300);
  expect([png.toString('latin1', 37, 41), png.readUInt32BE(41), png.readUInt32BE(45), png[49]]).toEqual([
    'pHYs',
    11811,
    11811,
    1,
  ]);
  expect(png.readUInt32BE(50)).toBe(crc32(png.subarray(37, 50)));
  expect(Buffer.concat([png.subarray(0, 33), png.subarray(54)])).toEqual(DOT);
});
