import { prepare } from '../data/prepare.ts';
import { readDataSet } from '../data/read/read.ts';
import { drowningRemark } from '../data/spread.ts';
import { suggestStart } from '../clustering/suggest.ts';
import { flagOf, parseField, toggle } from '../settings/field.ts';
import { PREPARATION_FIELDS } from '../data/preparation.ts';
import { applyPreset, PRESET_FIELD } from '../settings/presets.ts';
import { READING_FIELDS, type Role } from '../settings/reading.ts';
import { DEFAULT_SETTINGS, SEARCH_FIELDS } from '../settings/search.ts';
import { DISSERTATION_START } from '../clustering/start.ts';
import { InputError } from '../text/input-error.ts';
import { METHOD_FLAG } from './cluster.ts';
import type { parseFlags, TextFlag } from './flags.ts';
import { openFile } from './open-file.ts';
import { settleSuggestion } from './suggestion.ts';

export const text = (placeholder: string, help: string): TextFlag => ({
  kind: 'text',
  placeholder,
  help,
  initial: '',
});
export const option = (help: string) => toggle({ label: '', help, initial: false });

/** What to read, how to prepare it, and the settings: the flags that all commands on a table share. */
export const INPUT_FLAGS = {
  ...SEARCH_FIELDS,
  method: METHOD_FLAG,
  preset: PRESET_FIELD,
  ...PREPARATION_FIELDS,
  ...READING_FIELDS,
  sheet: text('NAME|NUMBER', 'The sheet of a workbook. Without it, the one with the most numbers.'),
  cls: text('FILE', 'A .cls file with the class of each object.'),
  annotations: text(
    'FILE',
    'A sample sheet, joined on whichever column matches the ids. Its columns become classes or tracks.',
  ),
  ignoreObject: text(
    'N',
    'Leave out the object in this line, or with --transpose in this column. It may be repeated.',
  ),
  missingMark: text('TEXT', 'One more text that stands for a missing value, such as -999.'),
  idColumn: text('NAME|NUMBER', 'The column that names the objects.'),
  classColumn: text(
    'COLUMNS',
    'Known classes, used for CRand and kept out of the dissimilarities. COLUMNS is a name, or a list of names, numbers, ranges and patterns, such as 2,5..9,gene*.',
  ),
  featureColumn: text('COLUMNS', 'Columns that are features, whatever they look like.'),
  trackColumn: text('COLUMNS', 'Numbers about the objects, kept out of the dissimilarities.'),
  ignoreColumn: text(
    'COLUMNS',
    'Columns to leave out. Column flags may be repeated, and the last for a column counts.',
  ),
  suggest: option(
    'Choose the preparation, dissimilarity and model from the numbers, and k if it is not given. Other flags override the choices.',
  ),
};

export async function readInput(
  {
    given: { method = DEFAULT_SETTINGS.method, ...given },
    texts,
    positionals,
  }: ReturnType<typeof parseFlags<typeof INPUT_FLAGS>>,
  command: string,
) {
  if (positionals.length !== 1) throw new InputError(`Name one file: grasp-explorer ${command} FILE --k N`);
  if (given.k === undefined && !given.suggest)
    throw new InputError('Say how many clusters to form with --k N.');

  const roles = texts.flatMap(([key, columns]) =>
    key.endsWith('Column') ? { role: key.replace('Column', '') as Role, columns } : [],
  );
  const ignoredObjects = texts
    .filter(([key]) => key === 'ignoreObject')
    .map(([key, value]) =>
      Number(parseField({ ...READING_FIELDS.firstLine, words: [] }, value, flagOf(key))),
    );
  const original = await readDataSet({
    file: await openFile(positionals[0]),
    cls: given.cls === undefined ? undefined : await openFile(given.cls),
    annotations: given.annotations === undefined ? undefined : await openFile(given.annotations),
    options: { ...given, roles, ignoredObjects },
  });
  const needsFeatures = ['metric', ...Object.keys(PREPARATION_FIELDS)].filter(
    (key) => key in given && key !== 'sampleSize',
  );
  if (original.isMatrix && needsFeatures.length > 0) {
    original.notes.push(
      `The file is a dissimilarity matrix, so what needs features was not applied: ${needsFeatures.map(flagOf).join(', ')}.`,
    );
  }
  const start = given.suggest ? suggestStart(original) : DISSERTATION_START;
  const preparation = { ...start.preparation, ...given };
  const data = prepare(original, preparation);
  const settings = {
    ...(given.preset
      ? applyPreset(DEFAULT_SETTINGS, given.preset)
      : { ...DEFAULT_SETTINGS, ...start.effort }),
    ...start.problem,
    ...given,
  };
  if (given.poolSize === undefined && start.effort)
    settings.poolSize = Math.max(settings.poolSize, settings.rho);
  const suggested = given.suggest ? settleSuggestion(start, data, settings, given) : undefined;
  settings.k = suggested?.choices.k ?? settings.k;
  const drowning = drowningRemark(data);
  const notes = [
    data.isMatrix &&
      given.matrix === undefined &&
      'The table was read as a dissimilarity matrix. To change that, add --no-matrix.',
    ...data.notes,
    ...(suggested?.notes ?? []),
    drowning && `${drowning} To give all the same weight, add --scale zscore.`,
  ];
  return { data, preparation, settings, method, suggested, notes };
}
