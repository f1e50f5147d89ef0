import { range } from 'd3';
import { expect, test } from 'vitest';
import { generateShape } from '../data/shapes.ts';
import { DEFAULT_PREPARATION } from '../settings/preparation.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { plainText } from '../text/sentence.ts';
import { conduct, progressOf } from './conduct.ts';
import { bestAt, timesToTarget } from './curves.ts';
import { comparison, DEFAULT_BUDGET, recipeOf, recipeOfTrial, setUp, sweep } from './experiment.ts';
import { designOf } from './questions.ts';
import { parseValues } from './sweep-values.ts';
import { TrialRunner } from './trial.ts';
import { testsOf, verdictOf } from './verdict.ts';

const SETTINGS = { ...DEFAULT_SETTINGS, k: 8 };
const runner = new TrialRunner();
runner.load(generateShape('scattered', 40, ''));

const prepared = (design, changes) =>
  setUp(design, {
    preparation: DEFAULT_PREPARATION,
    n: 40,
    firstSeed: 1,
    runs: 12,
    budget: { ...DEFAULT_BUDGET, iterations: 4 },
    ...changes,
  });

async function finished(design, run, changes) {
  const experiment = prepared(design, changes);
  await conduct(experiment, run, () => {});
  return { ...experiment, status: 'done' };
}

/** Runs whose objective is a known function of their settings. */
const scripted =
  (objectiveOf) =>
  async ({ settings }) => ({ seed: settings.seed, objective: objectiveOf(settings) });
const verdict = (experiment) =>
  plainText(verdictOf(experiment, 'objective', testsOf(experiment, 'objective')));
const byAlpha = (...values) => sweep('', SETTINGS, [{ key: 'alpha', values }]);

test('a race does not depend on the order in which its runs finish', async () => {
  const outcomes = [];
  for (const delayOf of [() => 0, ({ seed, poolSize }) => (seed * 7 + poolSize) % 5]) {
    const { trials, final } = await finished(designOf('race', SETTINGS, {}), async (method) => {
      await new Promise((resolve) => setTimeout(resolve, delayOf(method.settings)));
      return runner.run(method).trial;
    });
    outcomes.push([
      final.winner,
      [...trials, ...final.trials].map((own) => own.map(({ seed, objective }) => [seed, objective])),
    ]);
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
});

test('a race drops the clearly worse, and confirms its winner only on seeds that it has not seen', async () => {
  const race = (objectiveOf) => finished(designOf('race', SETTINGS, {}), scripted(objectiveOf));
  const real = await race(({ alpha, seed }) => 100 + seed + (alpha === 1 ? 0 : 5));
  expect(real.trials.map((own) => own.length)).toEqual(
    real.configurations.map(({ settings }) => (settings.alpha === 1 ? 20 : 8)),
  );
  expect(real.final.trials[0].map(({ seed }) => seed)).toEqual(range(21, 33));
  expect(verdict(real)).toMatch(/^α = 1.*is better than your settings.*lower in 12 and higher in 0/);
  expect(progressOf(real).done).toBe(progressOf(real).total);

  expect(verdict(await race(({ alpha, seed }) => (alpha === 1 && seed <= 20 ? 99 : 100)))).toContain(
    'no better than your settings',
  );
  expect(verdict(await race(() => 100))).toContain('Keep your settings');
});

test('verdicts tell a real difference from chance and from ties', async () => {
  const of = async (objectiveOf) => verdict(await finished(byAlpha(0, 0.5, 1), scripted(objectiveOf)));
  expect(await of(({ alpha, seed }) => 100 + (alpha === 0 ? 9 : (seed + 2 * alpha) % 2))).toMatch(
    /better than α = 0\. No difference from α = 1/,
  );
  expect(await of(({ alpha, seed }) => 100 + ((seed + 2 * alpha) % 3))).toContain(
    'No difference that chance could not explain',
  );
  expect(await of(({ alpha }) => 100 + 1e-13 * alpha)).toContain('No difference. Every run gave 100.000');
});

test('a lower mean from one outlier does not hide that the other wins most seeds', async () => {
  const run = scripted(({ alpha, seed }) => (alpha === 0 ? (seed === 1 ? 1 : 101) : 100));
  expect(verdict(await finished(byAlpha(0, 1), run, { runs: 20 }))).toMatch(
    /^α = 0 has the lowest mean.*α = 1 did significantly better/,
  );
});

test('a difference that passes alone does not pass among many tests', async () => {
  const run = scripted(({ alpha, seed }) => 100 - (alpha === 0 ? seed : 0));
  expect(verdict(await finished(byAlpha(0, 1), run, { runs: 6 }))).toContain('significantly better');
  expect(verdict(await finished(byAlpha(0, 0.5, 1), run, { runs: 6 }))).toContain('No difference');
});

test('objectives at different k are not tested against each other', async () => {
  const experiment = await finished(
    sweep('', SETTINGS, [{ key: 'k', values: [2, 3] }]),
    scripted(({ k }) => 100 / k),
  );
  expect(verdict(experiment)).toContain('no value is better for being lower');
  expect(() => prepared(sweep('', SETTINGS, [{ key: 'k', values: [2, 41] }]))).toThrow(
    'k = 41 is impossible',
  );
});

test('a run that the clock ended is repeated exactly', () => {
  const experiment = prepared(comparison('', [{ name: '', settings: SETTINGS }]), {
    budget: { ...DEFAULT_BUDGET, unit: 'seconds', seconds: 0.003 },
  });
  const { trial, labels } = runner.run(recipeOf(experiment, 0, 4));
  const again = runner.run(recipeOfTrial(experiment, 0, trial));
  expect([again.labels, again.trial.iterations, again.trial.seed]).toEqual([labels, trial.iterations, 5]);
});

test('time to target counts the runs that miss', () => {
  const trials = [
    [
      [1, 0.1, 9],
      [7, 0.7, 5],
    ],
    [[1, 0.2, 8]],
    [
      [1, 0.1, 7],
      [3, 0.4, 4],
    ],
    [[1, 0.1, 6]],
  ].map((curve) => ({ curve }));
  expect(timesToTarget(trials, 'iterations', 5).map(({ time, probability }) => [time, probability])).toEqual([
    [3, 1 / 8],
    [7, 3 / 8],
  ]);
  expect([0.05, 0.5, 9].map((moment) => bestAt(trials[0], 'seconds', moment))).toEqual([undefined, 9, 5]);
});

test('typed values are checked like any setting', () => {
  expect(parseValues('alpha', '0, .5; random 0')).toEqual([0, 0.5, 'random']);
  expect(() => parseValues('alpha', '0, 2')).toThrow('must be a number from 0 to 1');
});
