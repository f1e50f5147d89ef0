import { group, range } from 'd3';
import type { Clustering } from '../../clustering/clustering.ts';
import { unscaledColumn, valueName } from '../../data/data-set.ts';
import { formatCount, formatList, plural, quote, shorten } from '../../text/format.ts';
import { app } from '../app.ts';
import { copyText } from '../controls/copy-text.ts';

/** Shows a feature of the user's table by cluster, on the map and in the table, also one that preparation left out. */
export async function showFeature(
  { original, preparation, data }: Clustering,
  column: number,
): Promise<void> {
  const place = data.columns.places?.indexOf(column) ?? column;
  const isWord = column >= original.width;
  const values =
    place >= 0
      ? unscaledColumn(data, place)
      : await app.jobs.run('column', { original, preparation, column });
  if (app.workspaceStore.loaded.data !== data) return;
  app.inspection.set({
    colour: 'feature',
    feature: {
      column,
      values,
      isWord,
      id: isWord ? data.columns.ids[place] : original.columns.ids[column],
      name: isWord ? data.columns.ids[place] : valueName({ ...data, columns: original.columns }, column),
    },
  });
  document.querySelector('.clusters')?.scrollTo({ top: 0 });
}

/** Selects the objects that a text names, or shows the feature. Says what was not found. */
export function find(clustering: Clustering, text: string): void {
  const { data, original } = clustering;
  const key = (name: string) =>
    name
      .trim()
      .replace(/^["']|["']$/g, '')
      .toLowerCase();
  const byId = group(range(data.n), (i) => key(data.rows.ids[i]));
  const column =
    original.isMatrix || byId.has(key(text))
      ? -1
      : original.columns.ids.findIndex((name) => key(name) === key(text));
  app.messages.tell(undefined);
  if (column >= 0) return void showFeature(clustering, column).catch(app.messages.fail);

  // An id may itself hold commas or spaces, so a piece is split further only if it is none.
  const split = (pieces: string[], mark: RegExp) =>
    pieces.flatMap((piece) => (byId.has(key(piece)) ? piece : piece.split(mark)));
  const wanted = [
    ...new Set([/[\r\n\t]/, /[,;]/, /\s/].reduce(split, [text]).map((piece) => piece.trim())),
  ].filter(Boolean);
  const unknown = wanted.filter((id) => !byId.has(key(id)));
  if (unknown.length < wanted.length) app.inspection.select(wanted.flatMap((id) => byId.get(key(id)) ?? []));
  if (unknown.length === 0) return;
  const all = new Set(original.rows.ids.map(key));
  const dropped = unknown.filter((id) => all.has(key(id))).length;
  app.messages.tell(
    `Found ${formatCount(wanted.length - unknown.length)} of ${formatCount(wanted.length)}. Not among the objects: ${formatList(unknown.map(quote))}.` +
      (dropped > 0 ? ` Preparation left out ${formatCount(dropped)} of these.` : ''),
  );
}

/** One name a line, as enrichment tools take them. */
export async function copyList(names: string[], noun: string): Promise<void> {
  if (await copyText(names.map((name) => shorten(name, Infinity)).join('\n')))
    app.messages.tell(`Copied ${plural(names.length, noun)}.`);
  else app.messages.warn('The browser does not let the page copy. The exported tables have the same lists.');
}
