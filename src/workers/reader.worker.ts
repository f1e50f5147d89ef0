import { expose, transfer } from 'comlink';
import { Previewer } from '../data/read/preview.ts';
import { readDataSet, type Upload } from '../data/read/read.ts';
import { besideOriginal, workbookOf } from '../export/original-table.ts';
import { reportProgress } from './report-progress.ts';

const previewer = new Previewer();

const api = {
  read: readDataSet,
  besideOriginal,
  workbookOf,
  preview: (upload: Upload, firstColumn: number) => previewer.preview(upload, firstColumn, reportProgress),
  accept() {
    const data = previewer.accept();
    return transfer(data, [data.values.buffer]);
  },
};

export type ReaderApi = typeof api;

expose(api);
