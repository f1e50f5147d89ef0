import * as v from 'valibot';
import type { Upload } from '../data/read/read.ts';
import { InputError } from '../text/input-error.ts';
import { packFile, unpackFile } from './base64.ts';
import { StoredUpload } from './schemas.ts';

/** A way to turn a file into a text and back: by packing it, or by putting it somewhere under a key. */
export interface FileStore {
  put: (file: File) => Promise<string>;
  get: (contents: string, name: string) => Promise<File>;
}

export const PACKED: FileStore = { put: packFile, get: unpackFile };

export async function storeUpload({ file, cls, options }: Upload, files: FileStore): Promise<StoredUpload> {
  const store = async (each: File) => ({ name: each.name, contents: await files.put(each) });
  return { options, file: await store(file), cls: cls && (await store(cls)) };
}

export async function restoreUpload({ file, cls, options }: StoredUpload, files: FileStore): Promise<Upload> {
  try {
    return {
      options,
      file: await files.get(file.contents, file.name),
      cls: cls && (await files.get(cls.contents, cls.name)),
    };
  } catch {
    throw new InputError('The table that was saved with this work is damaged, or too large.');
  }
}

/** Mail programs and chats cut longer links. */
const LONGEST_TABLE_IN_LINK = 16_000;

/** An upload as it stands in a link; nothing if it is too large for one. */
export async function uploadToLink(upload: Upload): Promise<string | undefined> {
  if (upload.file.size > 50 * LONGEST_TABLE_IN_LINK) return undefined;
  const table = JSON.stringify(await storeUpload(upload, PACKED));
  return table.length <= LONGEST_TABLE_IN_LINK ? table : undefined;
}

export function uploadFromLink(table: string): Promise<Upload> {
  const stored = v.safeParse(
    v.pipe(v.string(), v.maxLength(LONGEST_TABLE_IN_LINK), v.parseJson(), StoredUpload),
    table,
  );
  if (!stored.success)
    throw new InputError('The table in this link is damaged. The link may have been cut short.');
  return restoreUpload(stored.output, PACKED);
}

/** The upload with its files in memory, whatever becomes of those on disk or in storage. */
export async function copyUpload({ file, cls, options }: Upload): Promise<Upload> {
  return { options, file: await copyFile(file), cls: cls && (await copyFile(cls)) };
}

export async function copyFile(file: File): Promise<File> {
  return new File([await file.arrayBuffer()], file.name);
}
