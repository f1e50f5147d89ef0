import { greatest, range, sum } from 'd3';
import { quote } from '../../text/format.ts';
import { Form, readCell } from '../cells.ts';
import { type Column, isNumeric, numberCount } from '../column.ts';
import type { Table } from '../table.ts';
import { isClassName, isIdName } from './names.ts';

/**
 * The five-level and seven-level answer scales between two opposites, such as “disagree” and “agree”. Levels
 * run from the lowest up, and each is a regular expression for its wordings.
 */
const bipolarScales = (good: string, bad: string, strong: string, middle: string) => {
  const [neutral, mild] = [
    `neutral|undecided|neither .+|${middle}`,
    '(somewhat|slightly|moderately|mildly) ',
  ];
  const five = [
    `(${strong}) (${bad})`,
    `(${mild})?(${bad})`,
    neutral,
    `(${mild})?(${good})`,
    `(${strong}) (${good})`,
  ];
  return [five, [five[0], bad, `${mild}(${bad})`, neutral, `${mild}(${good})`, good, five[4]]];
};
const SCALES = [
  { first: 0, levels: ['no|n|false|f|absent|não|nao|nein|non', 'yes|y|true|t|present|sim|sí|si|ja|oui'] },
  ...[
    ...bipolarScales('agree', 'disagree', 'strongly|completely|totally', 'no opinion'),
    ...bipolarScales('satisfied', 'dissatisfied|unsatisfied', 'very|extremely', 'indifferent'),
    ...bipolarScales('likely', 'unlikely', 'very|extremely', 'not sure'),
    ['never', 'rarely|seldom', 'sometimes|occasionally', 'often|frequently|usually', 'always|very often'],
    ['very poor', 'poor', 'fair|average|acceptable', 'good', 'very good', 'excellent'],
    [
      'not( at all)?( important)?',
      'slightly( important)?',
      'moderately( important)?',
      'very( important)?',
      'extremely( important)?',
    ],
  ].map((levels) => ({ first: 1, levels })),
].map(({ first, levels }) => ({ first, levels: levels.map((level) => new RegExp(`^(${level})$`, 'i')) }));

type Scale = (typeof SCALES)[number];

const MOST_WORDINGS = 24;
/**
 * A number with a short unit. Longer words do not match, so “12 monkeys” stays text, and neither do ordinals
 * such as “3rd”.
 */
const WITH_UNIT =
  /^([−+-]?[\d.,]+(?:e[+-]?\d+)?)\s?((?!st$|nd$|rd$|th$)[°\p{L}]{1,5}[²³23]?(?:\/[\p{L}]{1,4}[²³23]?)?)$/u;

export function hasUnit(text: string): boolean {
  return WITH_UNIT.test(text);
}

export function isScaleWord(text: string): boolean {
  return SCALES.some(({ levels }) => levels.some((level) => level.test(tidy(text))));
}

/** Gives values to columns of answers such as “yes” and “agree”, and of numbers with one unit. */
export function readSpeltNumbers(table: Table, columns: Column[], isPlain: boolean): void {
  const withText = range(columns.length).filter((c) => columns[c].counts[Form.text] > 0);
  const all = range(table.n);
  const textRows = (c: number) =>
    columns[c].counts[Form.text] === table.n ? all : all.filter((i) => columns[c].forms[i] === Form.text);
  if (!isPlain) for (const c of withText) readUnits(table, columns[c], c, textRows(c));

  const worded = withText.flatMap((c) => {
    const words = numberCount(columns[c]) === 0 ? wordsOf(table, c, textRows(c)) : undefined;
    // A few answers such as “Don’t know” are on no scale, and count as missing.
    const known = words ? [...words.keys()].filter(isScaleWord) : [];
    const isMostlyKnown =
      known.length > 0 && sum(known, (word) => words!.get(word)) >= 0.75 * columns[c].counts[Form.text];
    const fitting = isMostlyKnown ? SCALES.filter((scale) => fits(scale, known)) : [];
    return fitting.length > 0 ? { c, words: known, fitting } : [];
  });
  // A question whose answers happen to lack some levels is on the scale of the others.
  const votes = new Map(
    SCALES.map((scale) => [scale, worded.filter(({ fitting }) => fitting.includes(scale)).length]),
  );
  const areMost =
    !isPlain && worded.length > Math.max(1, (columns.length - 1) / 2, columns.filter(isNumeric).length);
  for (const { c, words, fitting } of worded) {
    const scale = greatest(fitting, (each: Scale) => votes.get(each))!;
    const values = new Map(words.map((word) => [word, valueOn(scale, word)]));
    for (const i of textRows(c)) columns[c].values[i] = values.get(table.cell(i, c)) ?? NaN;
    const [lowest, highest] = [-1, 1].map((sign) =>
      greatest(words, (word: string) => sign * values.get(word)!)!,
    );
    const isClass = isClassName(table.names[c]) && table.names[c].split(' ').length <= 3;
    columns[c].spelt = {
      as: `${quote(lowest)} as ${values.get(lowest)} to ${quote(highest)} as ${values.get(highest)}`,
      isFeature: areMost && !isClass,
    };
  }
}

function tidy(word: string): string {
  return word.normalize('NFKC').replace(/\.$/, '');
}

function valueOn({ first, levels }: Scale, word: string): number {
  const level = levels.findIndex((pattern) => pattern.test(tidy(word)));
  return level < 0 ? NaN : first + level;
}

/** On a scale of five, “agree” and “somewhat agree” are one level, so a column with both needs seven. */
function fits(scale: Scale, words: string[]): boolean {
  const values = words.map((word) => valueOn(scale, word));
  const mild = new Set(values.filter((_, at) => /^(somewhat|slightly|moderately|mildly) /i.test(words[at])));
  return values.every((value, at) => value >= 0 && !(mild.has(value) && !words[at].includes(' ')));
}

/** How often each text occurs, if there are few. */
function wordsOf(table: Table, c: number, rows: number[]): Map<string, number> | undefined {
  const counts = new Map<string, number>();
  const add = (word: string) => counts.set(word, (counts.get(word) ?? 0) + 1).size <= MOST_WORDINGS;
  return rows.every((i) => add(table.cell(i, c))) ? counts : undefined;
}

function readUnits(table: Table, column: Column, c: number, rows: number[]): void {
  const matchAt = (i: number) => WITH_UNIT.exec(table.cell(i, c));
  const unit = rows.slice(0, 5).map(matchAt).find(Boolean)?.[2];
  const own = unit ? rows.filter((i) => matchAt(i)?.[2] === unit) : [];
  // One letter among plain numbers is more likely a slip. Several units would have to be converted.
  if (
    own.length < 0.8 * rows.length ||
    (own.length === 1 && unit!.length === 1) ||
    rows.some((i) => (matchAt(i)?.[2] ?? unit) !== unit)
  )
    return;
  const grouping = column.decimal === 'point' ? Form.commaOrGroup : Form.pointOrGroup;
  for (const i of own) {
    const { form, value } = readCell(matchAt(i)![1]);
    column.values[i] = form === grouping ? Math.round(1000 * value) : value;
  }
  // A few round doses are classes, and a first column of times names the rows.
  const isWhole = !column.values.some((value) => value % 1);
  const isFew = new Set(column.values).size <= Math.min(8, table.n / 3);
  column.spelt = {
    as: `numbers in ${quote(unit!)}`,
    isFeature: !isFew && !(c === 0 && isWhole) && !isIdName(table.names[c]) && !isClassName(table.names[c]),
  };
}
