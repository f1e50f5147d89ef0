import { readFileSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Bytes, FileLike } from '../table/unpack.ts';
import { checkBytes } from '../table/limits.ts';
import { belongsTo, bundleMatrix, findMatrixFolder, isOfBustools } from '../table/matrix-folder.ts';
import { InputError } from '../text/input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
};

/** A file as the page would get it, so that both share one reader. `-` is standard input. */
export async function openFile(path: string): Promise<FileLike> {
  try {
    if (path === '-') return await readStandardInput();
    checkBytes((await stat(path)).size, basename(path));
    const { buffer, byteOffset, length: size } = readFileSync(path);
    // A small file may share its buffer with others.
    const own = buffer.byteLength === size ? buffer : buffer.slice(byteOffset, byteOffset + size);
    return { name: basename(path), size, arrayBuffer: () => Promise.resolve(own) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}

/** The same for the table itself. A matrix takes along the barcodes and features beside it, and its folder stands for it. */
export async function openTable(path: string): Promise<FileLike> {
  const namesIn = (folder: string) => readdir(folder).catch((): string[] => []);
  const inside = findMatrixFolder(await namesIn(path))?.matrix;
  const own = inside ? join(path, inside) : path;
  const beside = /\.mtx(\.gz)?$/i.test(own) ? await namesIn(dirname(own)) : [];
  const lists = beside
    .filter((name) => belongsTo(basename(own), name) || isOfBustools(basename(own), name))
    .map((name) => join(dirname(own), name));
  const [table] = await bundleMatrix(await Promise.all([own, ...lists].map(openFile)));
  return Object.assign(table, { isGathered: true });
}

async function readStandardInput(): Promise<FileLike> {
  const [name, chunks] = ['standard input', [] as Bytes[]];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Bytes>) {
    checkBytes((size += chunk.length), name);
    chunks.push(chunk);
  }
  return new File(chunks, name);
}
