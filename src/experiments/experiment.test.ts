import { range } from 'd3';
import { expect, test } from 'vitest';
import { generateShape } from '../data/shapes.ts';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { plainText } from '../text/sentence.ts';
import { randomStream } from '../problem/random.ts';
import { challengerOf, confirmation } from './confirmation.ts';
import { effectsOf } from './screening.ts';
import { conduct, progressOf } from './conduct.ts';
import { bandOf, bestAt, timesToTarget } from './curves.ts';
import { comparison, DEFAULT_BUDGET, freshSeed, specOfRun, specOfTrial, setUp, sweep } from './experiment.ts';
import { designOf } from './questions.ts';
import { parseValues } from './sweep-values.ts';
import { TrialRunner } from './trial.ts';
import { testsOf, conclusionOf } from './conclusion.ts';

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
  async ({ settings }) => ({
    seed: settings.seed,
    objective: objectiveOf(settings),
    seconds: 0.1,
    curve: [[1, 0.1, objectiveOf(settings)]],
  });
const conclusion = (experiment) =>
  plainText(conclusionOf(experiment, 'objective', testsOf(experiment, 'objective')));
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
  expect(conclusion(real)).toMatch(
    /^α = 1.*Confirmed: it is better than your settings.*12 fresh seeds, under their own stopping rules/,
  );
  expect(progressOf(real).done).toBe(progressOf(real).total);

  expect(conclusion(await race(({ alpha, seed }) => (alpha === 1 && seed <= 20 ? 99 : 100)))).toContain(
    'no better than your settings',
  );
  expect(conclusion(await race(() => 100))).toContain('Keep your settings');
});

test('conclusions tell a real difference from chance and from ties', async () => {
  const of = async (objectiveOf) => conclusion(await finished(byAlpha(0, 0.5, 1), scripted(objectiveOf)));
  expect(await of(({ alpha, seed }) => 100 + (alpha === 0 ? 9 : (seed + 2 * alpha) % 2))).toMatch(
    /better than α = 0\. No difference from α = 1/,
  );
  expect(await of(({ alpha, seed }) => 100 + ((seed + 2 * alpha) % 3))).toContain(
    'no difference that chance could not explain',
  );
  expect(await of(({ alpha }) => 100 + 1e-13 * alpha)).toContain('No difference. Every run gave 100.000');
});

test('a lower mean from one outlier does not hide that the other wins most seeds', async () => {
  const run = scripted(({ alpha, seed }) => (alpha === 0 ? (seed === 1 ? 1 : 101) : 100));
  expect(conclusion(await finished(byAlpha(0, 1), run, { runs: 20 }))).toMatch(
    /α = 0 has the lowest .*α = 1 did significantly better/,
  );
});

test('a difference that passes alone does not pass among many tests', async () => {
  const run = scripted(({ alpha, seed }) => 100 - (alpha === 0 ? seed : 0));
  expect(conclusion(await finished(byAlpha(0, 1), run, { runs: 6 }))).toContain('significantly better');
  expect(conclusion(await finished(byAlpha(0, 0.5, 1), run, { runs: 6 }))).toContain('no difference');
});

test('objectives at different k are not tested against each other', async () => {
  const experiment = await finished(
    sweep('', SETTINGS, [{ key: 'k', values: [2, 3] }]),
    scripted(({ k }) => 100 / k),
  );
  expect(conclusion(experiment)).toContain('no value is better for being lower');
  expect(() => prepared(sweep('', SETTINGS, [{ key: 'k', values: [2, 41] }]))).toThrow(
    'k = 41 is impossible',
  );
});

test('a run that the clock ended is repeated exactly', () => {
  const experiment = prepared(comparison('', [{ name: '', settings: SETTINGS }]), {
    budget: { ...DEFAULT_BUDGET, unit: 'seconds', seconds: 0.003 },
  });
  const { trial, labels } = runner.run(specOfRun(experiment, 0, 4));
  const again = runner.run(specOfTrial(experiment, 0, trial));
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

test('a band holds the quartiles of the best so far, from when half of the runs have one', () => {
  const trials = [100, 9, 20, 3, 50].map((best, run) => ({ curve: [[run + 1, 0, best]] }));
  const band = bandOf(trials, 'iterations', 6);
  expect(band[0]).toEqual({ moment: 3, low: 14.5, middle: 20, high: 60 });
  expect(band.at(-1)).toEqual({ moment: 6, low: 9, middle: 20, high: 50 });
});

test('typed values are checked like any setting', () => {
  expect(parseValues('alpha', '0, .5; random 0')).toEqual([0, 0.5, 'random']);
  expect(() => parseValues('alpha', '0, 2')).toThrow('must be a number from 0 to 1');
});

const noise = (salt) =>
  scripted(
    ({ alpha, seed }) =>
      100 + randomStream(seed, salt + 1000 * Number(alpha === 'random' ? 7 : 4 * alpha)).unit(),
  );

test('of many sweeps of a setting without effect, at most 1 in 20 has a confirmed winner', async () => {
  const announced = [];
  for (const salt of range(200)) {
    const swept = await finished(byAlpha(0, 0.25, 0.5, 0.75, 1), noise(salt), { runs: 20 });
    const design = confirmation(challengerOf(swept, 'objective', SETTINGS), SETTINGS);
    const check = await finished(design, noise(salt), {
      runs: 20,
      firstSeed: freshSeed([swept], SETTINGS.seed),
    });
    expect(check.trials[0][0].seed).toBeGreaterThan(swept.trials[0].at(-1).seed);
    if (conclusion(check).startsWith('Confirmed')) announced.push(salt);
  }
  expect(announced.length).toBeLessThanOrEqual(10);
});

test('a winner under the budget is not confirmed if it gains nothing in a full run', async () => {
  const run = scripted(
    ({ alpha, iterations, seed }) => 100 + (seed % 3) + (iterations === 'none' || alpha === 1 ? 0 : 5),
  );
  const swept = await finished(byAlpha(0, 1), run);
  expect(conclusion(swept)).toMatch(
    /^The means span .*%, at \d+ iterations a run, without post-optimisation.*significantly better/,
  );
  const own = { ...SETTINGS, iterations: 'none' };
  const design = confirmation({ name: 'α = 1', settings: { ...own, alpha: 1 } }, own);
  expect(conclusion(await finished(design, run))).toMatch(/^Not confirmed/);
  expect(
    conclusion(
      await finished(
        design,
        scripted(({ alpha, seed }) => 100 + seed - Number(alpha === 1)),
      ),
    ),
  ).toMatch(/^Confirmed/);
});

test('a slight difference is called slight, and equal results are compared by effort', async () => {
  expect(
    conclusion(
      await finished(
        byAlpha(0, 1),
        scripted(({ alpha }) => 100 + alpha / 100),
      ),
    ),
  ).toMatch(/^This hardly matters here: the means span 0.010%/);
  const slow = async ({ settings: { alpha, seed } }) => ({
    seed,
    objective: 100,
    curve: [[2 + 10 * alpha, 0.001, 100]],
  });
  expect(conclusion(await finished(byAlpha(0, 1), slow))).toMatch(
    /α = 0 took 2.0 iterations.*α = 1 12 iterations.*more than chance/,
  );
});

test('a screening puts the one setting with an effect first, and finds none in noise', async () => {
  const screen = (effect) =>
    finished(
      designOf('matter', SETTINGS, { n: 40 }),
      scripted(
        (settings) =>
          100 +
          effect * Number(!settings.leaveEnds) +
          randomStream(settings.seed, JSON.stringify(settings).length).unit(),
      ),
      { runs: 20 },
    );
  expect(
    effectsOf(await screen(3))
      .filter(({ isSignificant }) => isSignificant)
      .map(({ key }) => key),
  ).toEqual(['leaveEnds']);
  expect(effectsOf(await screen(3))[0].key).toBe('leaveEnds');
  expect(conclusion(await screen(0))).toMatch(/^No setting matters here/);
});
