// The definitions, written as literally as possible and with no thought for speed. They share no code with
// the solver, which the tests hold against them.
import type { Metric, Model } from '../../settings/search.ts';

export type Table = number[][];

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

export function dissimilarities(rows: Table, metric: Metric): Table {
  const centred = (row: number[]) =>
    row.map((value) => (row.every((other) => other === value) ? 0 : value - total(row) / row.length));
  const ranks = (row: number[]) =>
    row.map((value) => total(row.map((other) => (Math.sign(value - other) + 1) / 2)));
  const dot = (a: number[], b: number[]) => total(a.map((value, f) => value * b[f]));
  const between = (a: number[], b: number[]) => {
    const gaps = a.map((value, f) => value - b[f]);
    if (metric === 'euclidean') return Math.sqrt(dot(gaps, gaps));
    if (metric === 'cityblock') return total(gaps.map(Math.abs));
    if (metric === 'sqeuclidean') return dot(gaps, gaps);
    if (metric === 'bray-curtis') return total(gaps.map(Math.abs)) / (total(a) + total(b)) || 0;
    if (metric === 'jaccard') {
      const inEither = [...a.keys()].filter((f) => a[f] > 0 || b[f] > 0);
      return inEither.filter((f) => a[f] === 0 || b[f] === 0).length / inEither.length || 0;
    }
    const [x, y] = metric === 'spearman' ? [ranks(a), ranks(b)] : [a, b];
    const [u, v] = metric.endsWith('cosine') ? [x, y] : [centred(x), centred(y)];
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

export function objective(d: Table, labels: number[], model: Model = 'min-sum'): number {
  const divisor = (i: number) =>
    model === 'min-sum' ? 1 : labels.filter((label) => label === labels[i]).length;
  let sum = 0;
  for (let i = 0; i < labels.length; i++) {
    for (let j = 0; j < i; j++) if (labels[i] === labels[j]) sum += d[i][j] / divisor(i);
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
export function optimum(d: Table, k: number, model: Model = 'min-sum', labels: number[] = []): number {
  const used = new Set(labels).size;
  if (labels.length === d.length) return used === k ? objective(d, labels, model) : Infinity;
  const choices = [...Array(Math.min(k, used + 1)).keys()];
  return Math.min(...choices.map((cluster) => optimum(d, k, model, [...labels, cluster])));
}

/** Floyd and Warshall on the fourth powers of the ten nearest and of Kruskal's spanning tree. */
export function alongPaths(d: Table): Table {
  const objects = [...d.keys()];
  const lengths = d.map((row, i) => row.map((_, j) => (i === j ? 0 : Infinity)));
  const join = (i: number, j: number) => (lengths[i][j] = lengths[j][i] = d[i][j] ** 4);
  for (const i of objects) {
    const others = objects.filter((j) => j !== i).sort((a, b) => d[i][a] - d[i][b]);
    for (const j of others.slice(0, 10)) join(i, j);
  }
  let parts = objects;
  for (const { i, j } of remainingEdges(
    d,
    d.map(() => 0),
  ).toReversed()) {
    if (parts[i] === parts[j]) continue;
    join(i, j);
    parts = parts.map((part, _, all) => (part === all[i] ? all[j] : part));
  }
  for (const via of objects)
    for (const i of objects)
      for (const j of objects) lengths[i][j] = Math.min(lengths[i][j], lengths[i][via] + lengths[via][j]);
  return lengths.map((row) => row.map((length) => length ** 0.25));
}
