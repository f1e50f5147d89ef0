import { count, cross, mean, quantile, range, shuffler, sort, sum, variance } from 'd3';
import { correctedRand } from '../../analysis/crand.ts';
import type { DataSet } from '../../data/data-set.ts';
import { log2 } from '../../data/log2.ts';
import { type Classes, classesFrom, placeIn } from '../../data/side.ts';
import { rowOf, totalOf } from '../../problem/features.ts';
import { rescaled } from '../../problem/magnitude.ts';
import { randomStream } from '../../problem/random.ts';
import { chooseSample } from '../../problem/sampling.ts';
import type { Labels } from '../../problem/solution.ts';
import { surveyOf } from '../../problem/survey.ts';
import { areSamplesOfCounts } from '../kinds.ts';
import type { Level } from '../levels.ts';
import { summariseTable } from '../table-summary.ts';

/** Something known about the objects that the search never saw. */
export type Witness = { name: string } & (
  { kind: 'classes'; labels: Labels } | { kind: 'track' | 'depth' | 'gaps'; values: Float64Array }
);

export interface Match {
  kind: Witness['kind'];
  name: string;
  k: number;
  /** CRand for classes, and for numbers the share of their variance that lies between the clusters, beyond chance. */
  agreement: number;
  /** How often shuffled objects agree as well in any column at any level. */
  p: number;
}

const MOST_OBJECTS = 600;
const SIGNIFICANT = 0.05;
/** In many objects the faintest agreement is significant, and still no match. */
const LEAST_AGREEMENT = 0.25;
const LEAST_OF_NUMBERS = 0.5;

const LEAST_DEPTH_RATIO = 2.5;

/** The classes, and the first few two by two: an experiment often crosses cell type with treatment. */
export function withCombinations(classes: Classes[]): Classes[] {
  const combined = classes.slice(0, 3).flatMap((a, at) =>
    classes.slice(at + 1, 3).map((b) => ({
      ...classesFrom(
        `${a.name} × ${b.name}`,
        Array.from(a.labels, (label, i) =>
          label < 0 || b.labels[i] < 0 ? '' : `${a.names[label]} × ${b.names[b.labels[i]]}`,
        ),
      ),
      most: Math.max(a.names.length, b.names.length),
    })),
  );
  return [
    ...classes,
    ...combined.filter(({ names, labels, most }) => names.length > most && names.length <= labels.length / 2),
  ];
}

/** The classes or combination of that name, or else the first classes. */
export function classesNamed({ rows: { classes } }: DataSet, name?: string): Classes | undefined {
  const isIt = (each: Classes) => each.name === name;
  return classes.find(isIt) ?? (name ? withCombinations(classes).find(isIt) : undefined) ?? classes.at(0);
}

/** The annotations, and what could have made the clusters without being of interest: depth, and gaps. */
export function witnessesOf(original: DataSet, { rows, isMatrix }: DataSet): Witness[] {
  const ownRow = (i: number) => rowOf(original, placeIn(rows, i));
  const perObject = (of: (row: Float64Array) => number) =>
    Float64Array.from(rows.ids, (_, i) => of(ownRow(i)));
  const witnesses: Witness[] = [
    ...withCombinations(rows.classes).map(({ name, labels }) => ({ kind: 'classes' as const, name, labels })),
    ...rows.tracks.map(({ name, values }) => ({ kind: 'track' as const, name, values })),
  ];
  if (isMatrix) return witnesses;
  const depthOf = (row: Float64Array) => log2(1 + Math.max(0, totalOf(row)));
  const some = (chooseSample(rows.ids.length, MOST_OBJECTS) ?? range(rows.ids.length)).map((i) =>
    depthOf(ownRow(i)),
  );
  // Groups may well differ a little in depth, and that cannot be what made them.
  const varies = quantile(some, 0.9)! - quantile(some, 0.1)! >= log2(LEAST_DEPTH_RATIO);
  if (varies && !original.rows.areGenes && areSamplesOfCounts(summariseTable(original)))
    witnesses.push({ kind: 'depth', name: 'depth', values: perObject(depthOf) });
  if (surveyOf(original).hasGaps)
    witnesses.push({ kind: 'gaps', name: 'gaps', values: perObject((row) => row.length - count(row)) });
  return witnesses;
}

/**
 * The real agreements of some levels with the witnesses, strongest first. Each is set against the best agreement that
 * shuffled objects reach anywhere (Westfall and Young, 1993), which allows for all the columns and levels tried.
 */
export function* findMatches(witnesses: Witness[], levels: Level[]): Generator<number, Match[]> {
  const objects = chooseSample(levels[0].labels.length, MOST_OBJECTS) ?? range(levels[0].labels.length);
  const agreementsIn = (order: number[]) =>
    levels.flatMap(({ k, labels }) => {
      const own = Int32Array.from(order, (object) => labels[object]);
      return scorers.map((score) => score(own, k));
    });
  const scorers = witnesses.map((witness) =>
    witness.kind === 'classes'
      ? classScorer(objects.map((i) => witness.labels[i]))
      : numberScorer(objects.map((i) => witness.values[i])),
  );
  const agreements = agreementsIn(objects);
  const found = cross(levels, witnesses).map(([{ k }, { kind, name }], at) => ({
    kind,
    name,
    k,
    agreement: agreements[at],
  }));
  const strong = found.filter(
    ({ kind, agreement }) => agreement >= (kind === 'classes' ? LEAST_AGREEMENT : LEAST_OF_NUMBERS),
  );
  if (strong.length === 0) return [];

  // Among few objects the least possible p is near the limit, and must be known closely.
  const shuffles = objects.length <= 16 ? 5000 : objects.length <= 60 ? 1000 : 200;
  const shuffle = shuffler(randomStream(0, 0).unit);
  const byChance: number[] = [];
  while (byChance.length < shuffles) {
    byChance.push(Math.max(...agreementsIn(shuffle([...objects]))));
    if (byChance.length % 20 === 0) yield byChance.length / shuffles;
  }
  const matches = strong.map((match) => ({
    ...match,
    p: (1 + byChance.filter((best) => best >= match.agreement - 1e-9).length) / (1 + shuffles),
  }));
  return sort(
    matches.filter(({ p }) => p <= SIGNIFICANT),
    ({ agreement }) => -agreement,
  );
}

type Scorer = (labels: Labels, k: number) => number;

function classScorer(classes: number[]): Scorer {
  const known = Int32Array.from(classes);
  // One class throughout says nothing, though its CRand with one cluster is 1.
  return new Set(classes.filter((each) => each >= 0)).size < 2
    ? () => 0
    : (labels) => correctedRand(labels, known);
}

/** Kelley's ε²: the share of the variance between the clusters, less what so many clusters explain by chance. */
function numberScorer(track: ArrayLike<number>): Scorer {
  const values = rescaled(Float64Array.from(track));
  const known = range(values.length).filter((i) => Number.isFinite(values[i]));
  const [middle = 0, spread = 0] = [mean(known, (i) => values[i]), variance(known, (i) => values[i])];
  return (labels, k) => {
    if (!(spread > 0) || known.length <= k) return 0;
    const [sums, sizes] = [new Float64Array(k), new Float64Array(k)];
    for (const i of known) {
      sums[labels[i]] += values[i] - middle;
      sizes[labels[i]]++;
    }
    const between = sum(sums, (total, g) => (total * total) / sizes[g]);
    return 1 - (spread * (known.length - 1) - between) / (known.length - k) / spread;
  };
}
