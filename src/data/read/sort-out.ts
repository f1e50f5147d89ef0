import { greatest, sort, sum } from 'd3';
import { gapCount } from '../../table/column.ts';
import { isDescriptorName } from '../../table/guess/descriptors.ts';
import { listsGenes, namesGenes } from '../../table/guess/gene-names.ts';
import { scanSheet } from '../../table/scan.ts';
import { type OpenedSheet, openSheet } from '../../table/sheet.ts';
import type { Table } from '../../table/table.ts';
import { InputError } from '../../text/input-error.ts';
import { annotates } from './annotations.ts';
import { bestJoin } from './gene-names.ts';
import type { Upload } from './read.ts';

/** What a file beside a table is to it. */
export type Companion = 'annotations' | 'geneNames';

function plainTable(opened: OpenedSheet): Table {
  return scanSheet(opened, { format: 'plain', header: true, transpose: false }).table;
}

/** What a file is to the table with these ids, if it names most of one side. */
export async function companionOf(
  file: File,
  [rows, columns, ...longer]: string[][],
): Promise<Companion | undefined> {
  if (!rows) return undefined;
  const opened = await openSheet(file, { format: 'plain' });
  if (namesGenes(plainTable(opened))) {
    const { matches, lines } = bestJoin(opened, { rows, columns });
    if (matches > lines.length / 2) return 'geneNames';
  }
  return annotates(opened, rows, columns, ...longer) ? 'annotations' : undefined;
}

/** Two or three files that came together. The table is the one with the most measurements. */
export async function sortOut(files: File[]): Promise<Pick<Upload, 'file' | Companion>> {
  const tables = new Map<File, Table>();
  const tableOf = async (file: File) =>
    tables.get(file) ?? tables.set(file, plainTable(await openSheet(file, { format: 'plain' }))).get(file)!;

  // Reading a large table takes a while, and its size mostly tells. But a whole genome's names dwarf a table of a few genes.
  const [largest, ...smaller] = sort(files, ({ size }) => -size);
  const isPlain =
    largest.size > 50 * smaller[0].size &&
    (largest.size > 2 ** 25 || !(await Promise.all(smaller.map(tableOf))).some(listsGenes));
  const counts = isPlain ? [] : await Promise.all(files.map(countMeasurements));
  const file = isPlain ? largest : files[counts.indexOf(Math.max(...counts))];

  const others = await Promise.all(
    files.filter((each) => each !== file).map(async (each) => ({ each, table: await tableOf(each) })),
  );
  const naming = greatest(
    others.filter(({ table }) => namesGenes(table)),
    ({ table }: (typeof others)[number]) => table.n,
  );
  const sheets = others.filter((other) => other !== naming);
  if (sheets.length > 1)
    throw new InputError(
      'Open one table at a time. A sample sheet, a file of gene names and a .cls file can come with it.',
    );
  return { file, annotations: sheets.at(0)?.each, geneNames: naming?.each };
}

async function countMeasurements(file: File): Promise<number> {
  const { table, columns } = scanSheet(await openSheet(file, {}), {});
  const isAboutGenes = !table.isTransposed && listsGenes(table);
  return sum(columns, (column, c) =>
    isAboutGenes && isDescriptorName(table.names[c]) ? 0 : column.values.length - gapCount(column),
  );
}
