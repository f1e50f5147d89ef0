import { cross, deviation, mean, min, range } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyPreset } from '../../settings/presets.ts';
import { DEFAULT_SETTINGS, SEARCH_FIELDS } from '../../settings/search.ts';
import { forAll, instance, problems } from '../../problem/literal/cases.ts';
import { UCI_IRIS } from '../../problem/literal/iris.ts';
import * as literal from '../../problem/literal/literal.ts';
import { randomStream } from '../../problem/random.ts';
import { runToEnd } from '../../problem/run-to-end.ts';
import { playRound } from './round.ts';
import { search, solve } from './search.ts';

const METHODS = Object.keys(SEARCH_FIELDS.method.choices);
const MODELS = Object.keys(SEARCH_FIELDS.model.choices);
const METRICS = Object.keys(SEARCH_FIELDS.metric.choices);
const settingsOf = (changes) => ({ ...DEFAULT_SETTINGS, ...changes });

const random = randomStream(5, 0);
const scattered = range(61).map(() => [random.unit(), random.unit()]);
const hard = instance(scattered, 'euclidean');
const solveHard = (changes, observe) => solve(hard.matrix, settingsOf({ k: 8, ...changes }), observe);

const variants = fc.record({
  model: fc.constantFrom(...MODELS),
  regroupings: fc.constantFrom('auto', 0, 3),
  method: fc.constantFrom(...METHODS),
  alpha: fc.constantFrom(0, 0.5, 'random', 'reactive'),
  localSearch: fc.constantFrom('sweep', 'steepest'),
  filter: fc.constantFrom('none', 0),
  warmUp: fc.constantFrom('improved', 'constructed'),
  matchLabels: fc.boolean(),
  leaveEnds: fc.boolean(),
  rho: fc.integer({ min: 1, max: 3 }),
  delta: fc.nat(3),
  iterations: fc.constant(9),
});

describe.each([
  ['euclidean', '3409.739'],
  ['cityblock', '5745.600'],
  ['cosine', '8.166'],
  ['pearson', '21.948'],
])('Iris under %s', (metric, published) => {
  const { matrix } = instance(UCI_IRIS.rows, metric);
  test.each(METHODS)(`gives the published ${published} with %s, in both presets`, (method) => {
    for (const preset of ['default', 'dissertation']) {
      expect(solve(matrix, applyPreset(settingsOf({ method }), preset)).best.objective.toFixed(3)).toBe(
        published,
      );
    }
  });
});

test.each(MODELS)('on tiny inputs the result of %s equals enumeration', (model) => {
  forAll(problems(7), ({ rows, k, seed }) => {
    const { d, matrix } = instance(rows, 'euclidean');
    expect(solve(matrix, settingsOf({ k, seed, model })).best.objective).toBeCloseTo(
      literal.optimum(d, k, model),
      9,
    );
  });
});

test('an observer changes nothing, and any round replays alone', () => {
  forAll(
    fc.tuple(variants, fc.nat()),
    ([variant, seed]) => {
      expect(solveHard({ ...variant, seed }, () => {})).toEqual(solveHard({ ...variant, seed }));
      const settings = settingsOf({ ...variant, k: 8, seed });
      for (const { round, summary } of [...search(hard.matrix, settings)].reverse()) {
        expect(playRound(hard.matrix, settings, round).summary).toEqual(summary);
      }
    },
    30,
  );
});

test('the best has k clusters, its true objective, and is the lowest local optimum met', () => {
  forAll(fc.tuple(problems(24), variants), ([{ rows, k, seed }, variant]) => {
    const { d, matrix } = instance(rows, 'cityblock');
    const { best, history } = solve(matrix, settingsOf({ ...variant, k, seed }));
    expect(new Set(best.labels)).toEqual(new Set(range(k)));
    const optima = history.flatMap(({ improved, relinked, regrouped }) => [improved, relinked, regrouped]);
    // Min-sum adds whole numbers, and k-groups divides them.
    const rounding = variant.model === 'min-sum' ? 0 : 1e-10;
    for (const expected of [literal.objective(d, [...best.labels], variant.model), min(optima)])
      expect(Math.abs(best.objective - expected)).toBeLessThanOrEqual(rounding);
  });
});

describe('stopping', () => {
  test('after so many iterations without a new best', () => {
    const { history, stop } = solveHard({ stall: 7, postOptimize: false });
    expect([stop, history.findLastIndex((summary) => summary.isNewBest)]).toEqual([
      'stall',
      history.length - 8,
    ]);
  });

  test('after exactly so many iterations, whatever the stall', () => {
    expect(solveHard({ stall: 1, iterations: 23 })).toMatchObject({ iterations: 23, stop: 'iterations' });
  });

  test('at the first round that reaches the target', () => {
    const { history } = solveHard({});
    const index = history.findLastIndex((summary) => summary.isNewBest);
    const run = solveHard({ target: history[index].best });
    expect([run.stop, run.history.length]).toEqual(['target', index + 1]);
  });

  test('at the time limit', () => {
    let clock = 0;
    const settings = settingsOf({ k: 8, seconds: 1, postOptimize: false });
    expect([...search(hard.matrix, settings, undefined, () => (clock += 250))]).toHaveLength(4);
  });

  test.each([3, 5, 9, 40])(
    'in post-optimisation too, after %i rounds, and another rule repeats that',
    (rounds) => {
      let played = 0;
      const settings = settingsOf({ k: 8, iterations: 5, seconds: rounds });
      const timed = runToEnd(
        search(hard.matrix, settings, undefined, () => 1000 * played),
        () => played++,
      );
      expect([played, timed.stop]).toEqual([rounds, 'seconds']);
      const again = solveHard({ iterations: timed.iterations, ...timed.cut });
      expect(again.best).toEqual(timed.best);
      expect(again.history.length).toBeLessThanOrEqual(rounds);
    },
  );
});

test('filtering drops exactly the constructions far worse than those before', () => {
  const { history } = solveHard({ filter: 0.5, iterations: 40, postOptimize: false });
  const values = history.map((summary) => summary.constructed);
  const expected = values.map((value, at) => {
    const before = values.slice(0, at);
    return at >= 5 && value > mean(before) + 0.5 * deviation(before);
  });
  expect(history.map((summary) => summary.improved === undefined)).toEqual(expected);
  expect(expected).toContain(true);
});

test('relinking waits for ρ members, which the dissertation takes unimproved', () => {
  const offered = [];
  const { history } = solveHard({ rho: 3, delta: 0, warmUp: 'constructed', iterations: 4 }, (step) => {
    if (step.type === 'offered') offered.push(step.candidate.objective);
  });
  expect(offered.slice(0, 3)).toEqual(history.slice(0, 3).map((summary) => summary.constructed));
  expect(history.findIndex((summary) => summary.relinked !== undefined)).toBe(3);
});

test('post-optimisation relinks all pairs, again for as long as a pass finds a new best', () => {
  const passCounts = range(25).map((seed) => {
    const rounds = [
      ...search(hard.matrix, settingsOf({ k: 8, iterations: 4, delta: 0, shakes: 0, seed })),
    ].slice(4);
    let passes = 0;
    for (; rounds.length > 0; passes++) {
      const size = rounds[0].round.memory.pool.length;
      const pass = rounds.splice(0, (size * (size - 1)) / 2);
      expect(pass).toHaveLength((size * (size - 1)) / 2);
      const goesOn = pass.some(({ summary }) => summary.isNewBest) && pass.at(-1).summary.poolCount > 1;
      expect(rounds.length > 0).toBe(goesOn);
    }
    return passes;
  });
  expect(Math.max(...passCounts)).toBeGreaterThan(1);
});

test('shakes go on until so many in a row fail, and reach an optimum that edge elimination misses', () => {
  const { d, matrix } = instance(
    [
      [3, 1, 8],
      [7, 8, 3],
      [6, 12, 0],
      [3, 5, 1],
      [8, 4, 2],
      [11, 12, 8],
    ],
    'euclidean',
  );
  const optimum = literal.optimum(d, 3);
  expect(solve(matrix, settingsOf({ shakes: 0, seed: 0 })).best.objective).toBeGreaterThan(optimum + 1);
  const { best, history } = solve(matrix, settingsOf({ shakes: 40, seed: 0 }));
  expect(best.objective).toBeCloseTo(optimum, 9);
  expect(history.findLastIndex((summary) => summary.isNewBest)).toBe(history.length - 41);
});

describe.each(METHODS)('degenerate inputs with %s', (method) => {
  const five = [
    [1, 2, 3],
    [2, 1, 7],
    [4, 4, 4],
    [9, 1, 0],
    [8, 2, 1],
  ];
  const scaled = (factor) => five.map((row) => row.map((value) => value * factor));
  test.each([
    ['k = 1', five, 1],
    ['k = n', five, 5],
    ['two objects', five.slice(0, 2), 2],
    ['all rows equal', five.map(() => [0.1, 0.7, 0.3]), 3],
    ['a constant row, odd n', five, 2],
    ['values near 1e-12', scaled(1e-12), 2],
    ['values near 1e12', scaled(1e12), 2],
    ['both at once', [...scaled(1e-12), [1e12, 3e12, 2e12]], 3],
  ])('%s', (_, rows, k) => {
    for (const [metric, model] of cross(METRICS, MODELS)) {
      const { d, matrix } = instance(rows, metric);
      const { best } = solve(matrix, settingsOf({ k, method, model }));
      const optimum = literal.optimum(d, k, model);
      const rounding = metric.endsWith('euclidean') || metric === 'cityblock' ? optimum * 1e-12 : 1e-12;
      expect(new Set(best.labels).size).toBe(k);
      expect(Math.abs(best.objective - optimum)).toBeLessThanOrEqual(rounding);
    }
  });
});

test('an impossible k or ρ is refused with the numbers', () => {
  expect(() => solveHard({ k: 62 })).toThrow('k = 62 is impossible with 61 objects');
  expect(() => solveHard({ rho: 11 })).toThrow('ρ = 11 is more than the pool size of 10');
});

test('k-groups under squared distances reaches the proved sums of squares of Iris', () => {
  // Du Merle and others (2000), on Fisher's own figures, which differ from the UCI's in two flowers.
  const rows = UCI_IRIS.rows.with(34, [4.9, 3.1, 1.5, 0.2]).with(37, [4.9, 3.6, 1.4, 0.1]);
  const { matrix } = instance(rows, 'sqeuclidean');
  const found = [3, 7, 10].map((k) =>
    solve(matrix, settingsOf({ k, model: 'k-groups' })).best.objective.toFixed(4),
  );
  expect(found).toEqual(['78.8514', '34.2982', '25.8341']);
});

test('regrouping goes on until so many in a row fail, and mends what one iteration leaves', () => {
  const gains = range(10).map((seed) => {
    const { history, best } = solveHard({ model: 'k-groups', iterations: 1, regroupings: 5, seed });
    expect(history.findLastIndex((summary) => summary.isNewBest)).toBe(history.length - 41);
    return history[0].best / best.objective - 1;
  });
  expect(mean(gains)).toBeGreaterThan(0.01);
});
