/** Hands a file to the browser to save. */
export function download(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** "Golub leukaemia" and "iris.csv.gz" become "golub-leukaemia" and "iris". */
export function fileStem(name: string): string {
  const stem = name.replace(/(\.[a-z]{2,4})+$/i, '').toLowerCase();
  return (
    stem
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'data'
  );
}

/** Saves a table under the ending that its kind calls for. */
export function downloadTable(stem: string, table: Blob): void {
  const ending = table.type === 'text/csv' ? 'csv' : table.type.startsWith('text/') ? 'tsv' : 'xlsx';
  download(`${stem}.${ending}`, table);
}
