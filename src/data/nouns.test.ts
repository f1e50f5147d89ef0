import { expect, test } from 'vitest';
import { inOwnWords } from './nouns.ts';
import { sideOf } from './side.ts';

const TEXT = 'Objects: an object’s features, but not “feature 7” or the objective.';
const data = (rows, columns) => ({ rows: sideOf([], rows), columns: sideOf([], columns) });

test.each([
  [{}, {}, TEXT],
  [{}, { areGenes: true }, 'Samples: a sample’s genes, but not “feature 7” or the objective.'],
  [{ areGenes: true }, { areCells: true }, 'Genes: a gene’s cells, but not “feature 7” or the objective.'],
])('rows %j and columns %j', (rows, columns, expected) => {
  expect(inOwnWords(TEXT, data(rows, columns))).toBe(expected);
});
