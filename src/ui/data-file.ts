import { spreadsheetFile } from '../data/write-csv.ts';
import type { CommandInput } from '../export/command.ts';
import { exactFile, exactOptions } from '../export/exact-table.ts';
import { dataRows } from '../export/tables.ts';
import type { Loaded } from '../state/loader.ts';
import { fileStem } from './controls/download.ts';

/** The data as a file to take away, and how a printed command reads that file. */
export function dataFileOf({ source, original }: Loaded): {
  name: string;
  input: CommandInput;
  write: () => Blob;
} {
  if (source.kind === 'file') {
    const { upload } = source;
    return { name: upload.file.name, input: upload, write: () => upload.file };
  }
  if (source.kind === 'selection') {
    const { name } = source;
    return {
      name,
      input: { file: { name }, options: exactOptions(original) },
      write: () => exactFile(original),
    };
  }
  const name = `${fileStem(original.name)}.csv`;
  return { name, input: name, write: () => spreadsheetFile(dataRows(original)) };
}
