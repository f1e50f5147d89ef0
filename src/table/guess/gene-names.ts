import { range, sort } from 'd3';
import { isText } from '../cells.ts';
import type { Table, TextColumn } from '../table.ts';
import { isGeneId } from './genes.ts';
import { isGeneName } from './names.ts';

/** Headings of what people call a gene, the best first. */
const HEADINGS = [
  /symbols?$|^(external|associated|preferred)(gene)?name$|^geneshortname$/,
  /^(pg)?gene(name)?s?$|^(hgnc|hugo)$/,
  /^(feature|common|standard)?name$/,
  /description$|^(desc|(gene)?title|product|annotation|proteinnames?)$/,
];
const [SYMBOL, NAME, DESCRIPTION] = [0, 2, 3];
const NOTHING = /^(na|n\/a|nan|null|none|-*|[.?])$/i;

function rankOf(heading: string): number {
  const letters = heading.toLowerCase().replace(/[^a-z]/g, '');
  return HEADINGS.findIndex((pattern) => pattern.test(letters));
}

/** Arrays and Cluster 3.0 pack several names into a cell: “GAP1::YKR039W::1083972”, “DDR1 /// MIR4640”. */
export function namesIn(text: string): string[] {
  return text
    .split(/::|\|+|\/\/+|[;\t]/)
    .map((part) => part.replace(/\[Source:.*|^Acc:.*/, '').trim())
    .filter((part) => !NOTHING.test(part));
}

function sampleOf(count: number, cell: (member: number) => string): string[] {
  return range(0, count, Math.ceil(count / 300) || 1)
    .map(cell)
    .filter((text) => !NOTHING.test(text));
}

function holdsMostly(cells: string[], test: (cell: string) => boolean): boolean {
  return cells.filter(test).length > cells.length / 2;
}

/** Names are words that seldom repeat, unlike classes. */
function holdsNames(cells: string[]): boolean {
  return holdsMostly(cells, isText) && new Set(cells).size > cells.length / 2;
}

/**
 * What some columns call the members with these ids, and all that they say of each. Unless the members are known to be
 * genes, only a column of symbols counts. In a file that is there to name them, any heading will do.
 */
export function findGeneNames(
  ids: string[],
  columns: TextColumn[],
  within: 'any table' | 'table of genes' | 'file of names',
): { names?: string[]; descriptions?: string[] } {
  const isUsable = ({ cell }: TextColumn) =>
    holdsNames(sampleOf(ids.length, cell)) && ids.some((id, member) => cell(member) !== id);
  const headed = sort(
    columns.filter(({ heading }) =>
      within === 'any table' ? rankOf(heading) === SYMBOL : rankOf(heading) >= 0,
    ),
    ({ heading }) => rankOf(heading),
  ).filter(isUsable);
  const used = headed.length === 0 && within === 'file of names' ? columns.filter(isUsable) : headed;
  if (used.length === 0) return {};

  const descriptions = ids.map((_, member) => used.flatMap(({ cell }) => namesIn(cell(member))).join('; '));
  // “TP53” is a better label than “tumor protein p53”, but an accession number is not.
  const isProse = holdsMostly(sampleOf(ids.length, used[0].cell), (text) =>
    /\s/.test(namesIn(text)[0] ?? ''),
  );
  const areAccessions = holdsMostly(
    sampleOf(ids.length, (member) => ids[member]),
    (id) => isGeneId(id) || /^\d+$|\d{4}/.test(id),
  );
  if (!areAccessions && (isProse || (rankOf(used[0].heading) === DESCRIPTION && within !== 'file of names')))
    return { descriptions };
  return { names: ids.map((_, member) => namesIn(used[0].cell(member))[0] ?? ''), descriptions };
}

/** Whether each line of a table is a gene, rather than a sample. */
export function listsGenes(table: Table): boolean {
  const [first = ''] = table.names;
  if (/sample|barcode|^cell/i.test(first)) return false;
  return (
    isGeneName(first) ||
    /entrez|^y?orf$/i.test(first) ||
    table.names.slice(0, 4).some((name, c) => {
      const cells = sampleOf(table.n, (row) => table.cell(row, c));
      return holdsMostly(cells, isGeneId) || (rankOf(name) === SYMBOL && holdsNames(cells));
    })
  );
}

/** Whether a table lists genes, and has their names beside their ids. */
export function namesGenes(table: Table): boolean {
  const distinct = range(Math.min(table.names.length, 50))
    .map((c) => ({ c, cells: sampleOf(table.n, (row) => table.cell(row, c)) }))
    .filter(({ cells }) => new Set(cells).size > cells.length / 2);
  const isNaming = ({ c, cells }: (typeof distinct)[number]) =>
    holdsNames(cells) &&
    (c > 0
      ? !holdsMostly(cells, isGeneId)
      : rankOf(table.names[c]) === SYMBOL || rankOf(table.names[c]) === NAME);
  return distinct.length > 1 && distinct.some(isNaming) && listsGenes(table);
}
