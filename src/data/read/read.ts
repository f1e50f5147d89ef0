import { readingFlags, type ReadOptions } from '../../settings/reading.ts';
import { shellWord } from '../../text/format.ts';
import type { DataSet } from '../data-set.ts';
import { assemble, complete, hasGeneIds, looksLikeGenesBySamples, type Draft } from './assemble.ts';
import { findBody, type Body } from '../../table/guess/body.ts';
import { readBytes } from '../../table/bytes.ts';
import { readColumns, type Column } from '../../table/columns.ts';
import { decode } from '../../table/decode.ts';
import { readCls } from '../../table/formats/gct.ts';
import { cellsOf, type Sheet } from '../../table/grid.ts';
import { isClassName } from '../../table/guess/names.ts';
import { Remarks } from '../../table/remarks.ts';
import { assignRoles, type Roles } from '../../table/guess/roles.ts';
import { openSheet, type OpenedSheet } from '../../table/sheet.ts';
import { transposedTable, uprightTable, type Table } from '../../table/table.ts';

/** A user's table: the file, perhaps a .cls file of classes, and how to read them. */
export interface Upload {
  file: File;
  cls?: File;
  options: ReadOptions;
}

/** A file read as far as its columns. This is the slow part, and no choice of roles changes it. */
export interface Scan {
  sheet: Sheet;
  body: Body;
  table: Table;
  columns: Column[];
  remarks: Remarks;
}

/** Sheet to table, and table to columns. */
export function scanSheet(
  opened: OpenedSheet,
  options: ReadOptions,
  onProgress = (_share: number) => {},
): Scan {
  const { sheet } = opened;
  const remarks = opened.remarks.with(new Remarks());
  onProgress(0.3);
  const body = findBody(sheet, options, remarks);
  const isTransposed = options.transpose ?? sheet.frame?.isTransposed ?? false;
  const table = (isTransposed ? transposedTable : uprightTable)(sheet, body, remarks);
  const columns = readColumns(table, sheet, options, remarks, (share) => onProgress(0.35 + 0.6 * share));
  return { sheet, body, table, columns, remarks };
}

export function chooseRoles(scan: Scan, options: ReadOptions, remarks: Remarks): Roles {
  const { sheet, table, columns } = scan;
  const { isTransposed } = table;
  const roles = assignRoles(table, columns, isTransposed ? undefined : sheet.roles, options, remarks);
  if (options.transpose === undefined && hasGenesInRows(scan, roles)) {
    remarks.doubts.unshift({
      text: 'This looks like genes in rows and samples in columns. As it stands, the rows are clustered.',
      action: 'Cluster the columns',
      choice: { transpose: true },
    });
  }
  return roles;
}

export function hasGenesInRows({ sheet, body, table }: Scan, roles: Roles): boolean {
  if (table.isTransposed || roles.isMatrix) return false;
  const hasClassRow = body.textRows.some((row) => isClassName(cellsOf(sheet.grid, row)[0]));
  return sheet.frame?.isTransposed || looksLikeGenesBySamples(table, roles, hasClassRow);
}

export async function toDraft(
  { file, cls, options }: Upload,
  scan: Scan,
  roles: Roles,
  remarks: Remarks,
): Promise<Draft> {
  const data = assemble(file.name, scan.table, scan.columns, roles, remarks);
  if (cls)
    data.classes.unshift(
      readCls(decode(await readBytes(cls), cls.name, {}, new Remarks()), cls.name, data.n),
    );
  const areGenes =
    hasGenesInRows(scan, roles) &&
    (options.transpose === false || hasGeneIds(scan.table, roles.roles.indexOf('id')));
  return { ...data, ...(areGenes && { areGenes }), notes: scan.remarks.with(remarks).notes };
}

/** Reads a table with nobody to ask: each doubt becomes a note, with the flags that settle it the other way. */
export async function readDataSet(upload: Upload): Promise<DataSet> {
  const scan = scanSheet(await openSheet(upload.file, upload.options), upload.options);
  const remarks = new Remarks();
  const data = complete(await toDraft(upload, scan, chooseRoles(scan, upload.options, remarks), remarks));
  const doubts = scan.remarks
    .with(remarks)
    .doubts.map(
      ({ text, choice }) => `${text} To change that, add ${readingFlags(choice).map(shellWord).join(' ')}.`,
    );
  return { ...data, notes: [...data.notes, ...doubts] };
}
