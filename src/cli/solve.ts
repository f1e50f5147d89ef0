import { correctedRand } from '../analysis/crand.ts';
import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { writeCsv } from '../data/write-csv.ts';
import { toggle } from '../settings/field.ts';
import { DEFAULT_PREPARATION, PREPARATION_FIELDS } from '../settings/preparation.ts';
import { applyPreset, PRESET_FIELD } from '../settings/presets.ts';
import { checkSettings, DEFAULT_SETTINGS, SEARCH_FIELDS } from '../settings/search.ts';
import { starvedPoolRemark } from '../analysis/remarks.ts';
import { computeMatrix } from '../solver/dissimilarity.ts';
import { solve } from '../solver/search.ts';
import { InputError } from '../text/input-error.ts';
import { parseFlags, type TextFlag } from './flags.ts';
import { openFile } from './open-file.ts';

const column = (help: string): TextFlag => ({ kind: 'text', placeholder: 'NAME|NUMBER', help, initial: '' });
const option = (help: string) => toggle({ label: '', help, initial: false });

export const SOLVE_FLAGS = {
  ...SEARCH_FIELDS,
  preset: PRESET_FIELD,
  ...PREPARATION_FIELDS,
  transpose: option('The objects are the columns of the file, not its rows.'),
  idColumn: column('The column that names the objects.'),
  classColumn: column('The column of known classes, used for CRand and kept out of the dissimilarities.'),
  json: option('Print objects, features, objective, labels, crand, iterations and notes as JSON.'),
  timing: option('Also report matrixMs and searchMs.'),
};

export async function solveCommand(args: string[]): Promise<void> {
  const { given, positionals } = parseFlags(args, SOLVE_FLAGS);
  if (positionals.length !== 1) throw new InputError('Name one file: grasp-explorer solve FILE --k N');
  if (given.k === undefined) throw new InputError('Say how many clusters to form with --k N.');
  const settings = { ...applyPreset(DEFAULT_SETTINGS, given.preset ?? 'default'), ...given };

  const data = prepare(await readDataSet(await openFile(positionals[0]), given), {
    ...DEFAULT_PREPARATION,
    ...given,
  });
  checkSettings(settings, data.n);

  const began = performance.now();
  const matrix = computeMatrix(data, settings.metric);
  const ready = performance.now();
  const { best, iterations, history } = solve(matrix, settings);
  const timing = { matrixMs: ready - began, searchMs: performance.now() - ready };

  const notes = [...data.notes, starvedPoolRemark(history, settings) ?? []].flat();
  for (const note of notes) console.error(note);
  const labels = Array.from(best.labels, (label) => label + 1);
  if (given.json) {
    const crand = data.classes.length > 0 ? correctedRand(best.labels, data.classes[0].labels) : null;
    const report = {
      objects: data.n,
      features: data.width,
      objective: best.objective,
      labels,
      crand,
      iterations,
      notes,
    };
    console.log(JSON.stringify(given.timing ? { ...report, timing } : report));
  } else {
    process.stdout.write(writeCsv([['id', 'cluster'], ...data.ids.map((id, i) => [id, labels[i]])]));
    if (given.timing) console.error(JSON.stringify({ timing }));
  }
}
