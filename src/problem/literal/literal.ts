// The definitions, written as literally as possible and with no thought for speed. They share no code with
// the solver, which the tests hold against them.
import type { Metric } from '../../settings/search.ts';

export type Table = number[][];

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

export function dissimilarities(rows: Table, metric: Metric): Table {
  const centred = (row: number[]) =>
    row.map((value) => (row.every((other) => other === value) ? 0 : value - total(row) / row.length));
  const dot = (a: number[], b: number[]) => total(a.map((value, f) => value * b[f]));
  const between = (a: number[], b: number[]) => {
    const gaps = a.map((value, f) => value - b[f]);
    if (metric === 'euclidean') return Math.sqrt(dot(gaps, gaps));
    if (metric === 'cityblock') return total(gaps.map(Math.abs));
    const [u, v] = metric.endsWith('pearson') ? [centred(a), centred(b)] : [a, b];
    const r = dot(u, v) / Math.sqrt(dot(u, u) * dot(v, v)) || 0;
    return 1 - (metric.startsWith('abs') ? Math.abs(r) : r);
  };
  return rows.map((a, i) => rows.map((b, j) => (i === j ? 0 : between(a, b))));
}

/** The edges inside clusters, heaviest first. */
function remainingEdges(d: Table, labels: number[]) {
  const edges = labels.flatMap((_, i) => labels.map((__, j) => ({ i, j, weight: d[i][j] })));
  return edges.filter(({ i, j }) => i < j && labels[i] === labels[j]).sort((a, b) => b.weight - a.weight);
}

export function objective(d: Table, labels: number[]): number {
  let sum = 0;
  for (let i = 0; i < labels.length; i++) {
    for (let j = 0; j < i; j++) if (labels[i] === labels[j]) sum += d[i][j];
  }
  return sum;
}

export function restrictedCandidates(d: Table, labels: number[], alpha: number) {
  const n = labels.length;
  const list = remainingEdges(d, labels).slice(0, n < 15 ? undefined : Math.floor((n * (n - 1)) / 20));
  const cmax = list[0].weight;
  const cmin = list[list.length - 1].weight;
  return { list, rcl: list.filter(({ weight }) => weight >= cmax - alpha * (cmax - cmin)) };
}

export function split(d: Table, labels: number[], i: number, j: number): number[] {
  const newCluster = Math.max(...labels) + 1;
  return labels.map((label, v) => {
    if (label !== labels[i] || v === i) return label;
    return v !== j && d[v][i] < d[v][j] ? label : newCluster;
  });
}

/** The moves that empty no cluster, with the objective after each, best first. */
function rankMoves(d: Table, labels: number[], moves: { object: number; to: number }[]) {
  return moves
    .filter(({ object }) => labels.filter((label) => label === labels[object]).length > 1)
    .map((move) => ({ ...move, objective: objective(d, labels.with(move.object, move.to)) }))
    .sort((a, b) => a.objective - b.objective);
}

export function movesOf(d: Table, labels: number[], objects = [...labels.keys()]) {
  const clusters = [...new Set(labels)].sort((a, b) => a - b);
  return rankMoves(
    d,
    labels,
    objects.flatMap((object) => clusters.map((to) => ({ object, to }))),
  );
}

export function movesToward(d: Table, labels: number[], guide: number[]) {
  const moves = guide.map((to, object) => ({ object, to }));
  return rankMoves(
    d,
    labels,
    moves.filter(({ object, to }) => labels[object] !== to),
  );
}

export function localSearch(d: Table, start: number[], rule: 'sweep' | 'steepest', maxSweeps = Infinity) {
  let labels = start;
  const improve = (objects?: number[]) => {
    const [move] = movesOf(d, labels, objects);
    if (!move || move.objective >= objective(d, labels)) return false;
    labels = labels.with(move.object, move.to);
    return true;
  };
  if (rule === 'steepest') while (improve());
  else for (let sweeps = 0; sweeps < maxSweeps && start.filter((_, i) => improve([i])).length > 0; sweeps++);
  return labels;
}

/** The fewest objects placed differently, over every way to name the clusters. */
export function difference(a: number[], b: number[], k: number): number {
  const permutations = (items: number[]): Table =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const namings = permutations([...Array(k).keys()]);
  return Math.min(...namings.map((names) => a.filter((label, i) => names[label] !== b[i]).length));
}

/** The least objective over every partition into exactly k clusters. */
export function optimum(d: Table, k: number, labels: number[] = []): number {
  const used = new Set(labels).size;
  if (labels.length === d.length) return used === k ? objective(d, labels) : Infinity;
  const choices = [...Array(Math.min(k, used + 1)).keys()];
  return Math.min(...choices.map((cluster) => optimum(d, k, [...labels, cluster])));
}
