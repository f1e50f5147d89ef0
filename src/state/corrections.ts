import { carryOver } from '../clustering/cluster-names.ts';
import type { DataSet } from '../data/data-set.ts';
import { fingerprint } from '../data/fingerprint.ts';
import { plural, quote } from '../text/format.ts';
import type { Loaded } from './loader.ts';
import { doLabelsFit, withReadingNoted, type Workspace } from './workspace.ts';

/** Work that was saved when its file was read as a plain table, fitted to the present reading. `news` says what was corrected. */
export function corrected(
  workspace: Workspace,
  earlier: DataSet | undefined,
  { original, reading, solved }: Loaded,
): { workspace: Workspace; news?: string } {
  const current = { ...workspace, wasReadPlainly: undefined };
  const before = earlier ? fingerprint(earlier) : 'unknown';
  // Rows that a workbook or an ARFF file lost come back in a plain reading too, and show only in the saved labels.
  const { labels } = workspace;
  const hadOtherRows =
    labels &&
    labels.length !== solved.data.n &&
    doLabelsFit(workspace, labels.length) &&
    original.notes.length > 0;
  const isSame = before === reading && !hadOtherRows;
  if (isSame) return { workspace: current };
  const changes = original.notes
    .filter((note) => before === reading || !earlier?.notes.includes(note))
    .slice(0, 3);
  return {
    workspace: {
      ...withReadingNoted(current, before === reading ? 'unknown' : before),
      settings: { ...workspace.settings, k: Math.min(workspace.settings.k, solved.data.n) },
      clusterNames: carryOver(
        workspace.clusterNames,
        earlier?.rows.ids ?? original.rows.ids,
        original.rows.ids,
      ),
      labels: undefined,
    },
    news: [
      `The reading of ${quote(original.name)} was corrected since this work was saved: it has ${plural(original.n, 'object')} and ${original.isMatrix ? 'their dissimilarities' : plural(original.width, 'feature')}.`,
      ...changes,
      'Your names and experiments are kept.',
    ].join(' '),
  };
}
