import { expose, transfer } from 'comlink';
import { annotates, sortOut } from '../data/read/annotations.ts';
import { Previewer } from '../data/read/preview.ts';
import { readDataSet, type Upload } from '../data/read/read.ts';
import { workbookFile } from '../data/write-workbook.ts';
import { besideOriginal } from '../export/original-table.ts';
import { reportProgress } from './report-progress.ts';

const previewer = new Previewer();

const api = {
  read: readDataSet,
  besideOriginal,
  workbookOf: workbookFile,
  preview: (upload: Upload, firstColumn: number) => previewer.preview(upload, firstColumn, reportProgress),
  sortOut,
  annotates,
  names: () => previewer.names(),
  accept() {
    const data = previewer.accept();
    return transfer(data, [data.values.buffer]);
  },
};

export type ReaderApi = typeof api;

expose(api);
