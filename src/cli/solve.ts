import { correctedRand } from '../analysis/crand.ts';
import { writeCsv } from '../data/write-csv.ts';
import { Problem } from '../problem/problem.ts';
import { cluster } from './cluster.ts';
import { parseFlags } from './flags.ts';
import { INPUT_FLAGS, option, readInput } from './input.ts';

export const SOLVE_FLAGS = {
  ...INPUT_FLAGS,
  check: option('Test the clusters by resampling and against tables without groups, and give a verdict.'),
  json: option('Print objects, features, objective, labels, crand, iterations and notes as JSON.'),
  timing: option('Also report matrixMs and searchMs.'),
};

export async function solveCommand(args: string[]): Promise<void> {
  const parsed = parseFlags(args, SOLVE_FLAGS);
  const { given } = parsed;
  const { data, preparation, settings, method, suggested, ...input } = await readInput(parsed, 'solve');
  const {
    labels: solved,
    objective,
    iterations,
    remarks,
    extras,
    timing,
  } = cluster(new Problem(data, settings, preparation.sampleSize), settings, method, given.check);

  const notes = [...input.notes, ...remarks].filter((note) => typeof note === 'string');
  for (const note of notes) console.error(note);
  const labels = Array.from(solved, (label) => label + 1);
  if (given.json) {
    const crand = data.rows.classes.length > 0 ? correctedRand(solved, data.rows.classes[0].labels) : null;
    const report = {
      objects: data.n,
      features: data.isMatrix ? 0 : data.width,
      objective,
      labels,
      crand,
      iterations,
      notes,
      ...extras,
      suggested: suggested?.choices,
    };
    console.log(JSON.stringify(given.timing ? { ...report, timing } : report));
  } else {
    process.stdout.write(writeCsv([['id', 'cluster'], ...data.rows.ids.map((id, i) => [id, labels[i]])]));
    if (given.timing) console.error(JSON.stringify({ timing }));
  }
}
