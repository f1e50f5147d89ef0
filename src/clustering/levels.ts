import { greatest, max, mean, range, sort, sum } from 'd3';
import type { DataSet } from '../data/data-set.ts';
import { log2 } from '../data/log2.ts';
import { localSearch } from '../methods/grasp/local-search.ts';
import { divide } from '../methods/grasp/construction.ts';
import { regroup } from '../methods/grasp/regrouping.ts';
import { nameAfter } from '../problem/matching.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { costOfJoining, WEIGHTS } from '../problem/models.ts';
import { Partition } from '../problem/partition.ts';
import type { Problem } from '../problem/problem.ts';
import { type Random, randomStream } from '../problem/random.ts';
import { asPart } from '../problem/run-to-end.ts';
import { chooseSample } from '../problem/sampling.ts';
import { better, type Labels, membersOf } from '../problem/solution.ts';
import type { ProblemSettings } from '../settings/problem.ts';
import { DEFAULT_SETTINGS, type Model } from '../settings/search.ts';
import { formatList } from '../text/format.ts';
import { findBorders } from './verdict/borders.ts';

/** The clusters at one k. */
export interface Level {
  k: number;
  /** Of the solved objects. */
  labels: Labels;
}

export interface Levels {
  /** By rising k: the first few, and the marked ones. */
  all: Level[];
  /** Up to three values of k, best first. */
  marked: number[];
}

export function markedLevels({ all, marked }: Levels): Level[] {
  return marked.map((k) => all.find((level) => level.k === k)!);
}

const MOST_OBJECTS = 1000;
const [MOST_K, MOST_KEPT, MOST_MARKED] = [40, 8, 3];
const REGROUPINGS = { least: 20, perCluster: 3 };

/**
 * Real groups are nested, and no rule for one k gets far. So this climbs from k = 2 upward on one matrix, and marks
 * the levels after which a further cluster suddenly gains much less.
 */
export function* findLevels(problem: Problem, solved: DataSet, model: Model): Generator<number, Levels> {
  const { n } = problem.solved;
  if (n < 3) return { all: [{ k: n, labels: Int32Array.from(range(n)) }], marked: [n] };
  const objects = chooseSample(n, MOST_OBJECTS);
  const whole = yield* asPart(0, 0.3, problem.build());
  const matrix = objects ? whole.part(objects) : whole;
  // The last level only serves to judge the one before it.
  const top = 1 + Math.max(2, Math.min(MOST_K, Math.floor(n / 2), Math.max(MOST_KEPT, Math.floor(n / 3))));
  // Min-sum evens out the sizes, so its clusters gain by fits and starts. The marks always come from k-groups.
  const free = yield* asPart(0.3, 0.6, climb(matrix, 'k-groups', top));
  const { spreads } = free;
  const marked = markLevels(spreads);
  const kept = range(2, spreads.length).filter((k) => k <= MOST_KEPT || marked.includes(k));
  const { ladder } =
    model === 'k-groups' ? free : yield* asPart(0.6, 0.7, climb(matrix, model, kept.at(-1)!));
  const all = kept.map((k) => {
    const labels = objects ? spreadOver(whole, objects, ladder[k - 1], k, model) : ladder[k - 1];
    return { k, labels: nameAfter({ labels, objective: 0 }, undefined, k).labels };
  });
  const ranked = markedLevels({ all, marked });
  const dissimilarity = { ...problem.dissimilarity, model };
  const first = yield* asPart(0.7, 1, finestWithValleys(solved, dissimilarity, ranked, spreads));
  return { all, marked: [...new Set([first, ...marked])] };
}

/** A valley's margin from which it is beyond doubt. */
const DEEP = 2;

/**
 * The best level's k, or that of a finer one whose clusters are groups too. The arcs of a ring, and genes, can show
 * valleys without being groups.
 */
function* finestWithValleys(
  data: DataSet,
  problem: Omit<ProblemSettings, 'k'>,
  [best, ...others]: Level[],
  spreads: number[],
): Generator<number, number> {
  const mayBeCurved = problem.paths && data.width <= 3;
  const elbowAt = (k: number) => gainAt(spreads, k) / gainAt(spreads, k + 1);
  const finer = data.rows.areGenes ? [] : others.filter(({ k }) => k > best.k);
  for (const level of sort(finer, ({ k }) => -k)) {
    // Whitened groups are round, so cutting one in two makes no elbow. A clear elbow then needs fewer valleys.
    const hasElbow = data.whitening && elbowAt(level.k) ** 2 >= elbowAt(best.k);
    const mayBeDeep = level === others[0] && !mayBeCurved;
    if (!hasElbow && !mayBeDeep) continue;
    const borders = yield* findBorders(data, { ...problem, k: level.k }, level.labels);
    const apart = borders.filter(({ standing }) => standing === 'apart');
    if (hasElbow && apart.length > (mayBeCurved ? 0.9 : 0.5) * borders.length) return level.k;
    if (mayBeDeep && apart.filter(({ margin }) => margin > DEEP).length === borders.length) return level.k;
  }
  return best.k;
}

/** The best clusters found for each k from 1. Each level starts from the one before, with one cluster split. */
function* climb(matrix: DissimilarityMatrix, model: Model, top: number) {
  const spreadOf = (labels: Labels, k: number) =>
    Partition.of(matrix, { k, model: 'k-groups' }, labels).objective;
  const ladder: Labels[] = [new Int32Array(matrix.n)];
  const spreads = [spreadOf(ladder[0], 1)];
  for (let k = 2; k <= top && !(model === 'k-groups' && k > MOST_KEPT + 1 && endsFaintly(spreads, 3)); k++) {
    const random = randomStream(0, k);
    const before = ladder.at(-1)!;
    const starts = membersOf(before, k - 1)
      .filter((members) => members.length > 1)
      .map((members) => {
        const labels = before.slice();
        for (const object of split(matrix, members, random)) labels[object] = k - 1;
        return labels;
      });
    const partition = Partition.of(matrix, { k, model }, starts[0]);
    let best = partition.toSolution();
    for (const labels of starts) {
      partition.become(labels);
      best = better(best, localSearch(partition, DEFAULT_SETTINGS));
    }
    // Regrouping a level that cuts up noise is slow, and has nothing to find.
    const isNoise = k >= matrix.n || endsFaintly([...spreads, spreadOf(best.labels, k)], 2);
    for (let tries = 0; !isNoise && tries < REGROUPINGS.least + REGROUPINGS.perCluster * k; tries++) {
      const copy = Partition.copyOf(matrix, { k, model }, best.labels);
      regroup(copy, random);
      best = better(best, localSearch(copy, DEFAULT_SETTINGS));
    }
    ladder.push(best.labels);
    spreads.push(spreadOf(best.labels, k));
    yield k / top;
  }
  return { ladder, spreads };
}

/** A gain of half a percent. */
const FAINT = 0.007;

/** `spreads[k − 1]` is the objective at k. A level's gain is the logarithm of the factor by which it lowers that. */
function gainAt(spreads: number[], k: number): number {
  const tiny = 1e-9 * spreads[0] || 1;
  return log2((spreads[k - 2] + tiny) / (spreads[k - 1] + tiny));
}

/** Whether the last gains are all faint, also beside the best one. Gains shrink as k grows, so only noise is left then. */
function endsFaintly(spreads: number[], count: number): boolean {
  const gains = range(2, spreads.length + 1).map((k) => gainAt(spreads, k));
  return max(gains.slice(-count))! < Math.min(FAINT, max(gains)! / 4);
}

/** One side of a cluster, when it is cut between a random member and the member farthest from that. */
function split(matrix: DissimilarityMatrix, members: number[], random: Random): number[] {
  const i = members[random.below(members.length)];
  const j = greatest(
    members.filter((member) => member !== i),
    (member: number) => matrix.at(i, member),
  )!;
  return divide(matrix, members, i, j)[1];
}

const LEAST_HIGH_ELBOW = 1.25;

function markLevels(spreads: number[]): number[] {
  const tiny = 1e-9 * spreads[0] || 1;
  const gain = (k: number) => gainAt(spreads, k);
  // Where objects are copies of a few, the last levels gain without bound and mean nothing, unless those few are the groups.
  const distinct = 1 + spreads.findIndex((spread) => spread <= tiny) || Infinity;
  const ks = range(2, spreads.length).filter(
    (k) => k === 2 || k <= distinct / 2 || (k === distinct && spreads[k - 2] > 0.15 * spreads[0]),
  );
  // Among many small gains one is low by chance, so a high level is held against the next three.
  const after = (k: number) =>
    Math.max(
      0,
      gain(k + 1),
      k > MOST_KEPT ? mean(range(k + 1, Math.min(k + 3, spreads.length) + 1), gain)! : 0,
    );
  const ranked = (damping: number) => sort(ks, (k) => -(gain(k) + damping) / (after(k) + damping));
  // Tiny gains have ratios by chance, so the runners-up must gain something too.
  const isWorthy = (k: number) =>
    gain(k) > FAINT && (k <= MOST_KEPT || gain(k) > LEAST_HIGH_ELBOW * after(k));
  return [...new Set([ranked(1e-9)[0], ...ranked(0.03).filter(isWorthy)])].slice(0, MOST_MARKED);
}

/** Labels for all objects from those of some: each of the others joins the cluster where it costs least. */
function spreadOver(
  matrix: DissimilarityMatrix,
  objects: number[],
  labels: Labels,
  k: number,
  model: Model,
): Labels {
  const clusters = membersOf(labels, k).map((places) => places.map((place) => objects[place]));
  const all = new Int32Array(matrix.n);
  const least = new Float64Array(matrix.n).fill(Infinity);
  clusters.forEach((members, g) => {
    const totals = matrix.totalsTo(members);
    const within = sum(members, (member) => totals[member]) / 2;
    // The cost is linear in the object's total.
    const base = costOfJoining(WEIGHTS[model], members.length, within, 0);
    const rate = WEIGHTS[model](members.length + 1);
    for (let object = 0; object < totals.length; object++) {
      const cost = base + rate * totals[object];
      if (!(cost < least[object])) continue;
      least[object] = cost;
      all[object] = g;
    }
  });
  objects.forEach((object, place) => (all[object] = labels[place]));
  return all;
}

export function describeLevels({ marked: [best, ...others] }: Levels): string {
  const also = others.length > 0 ? ` Also worth a look: k = ${formatList(others.map(String))}.` : '';
  return `k = ${best}, by what each further cluster gains.${also}`;
}
