import { range } from 'd3';
import { expect, test } from 'vitest';
import { randomStream } from '../problem/random.ts';
import { adviceOf } from './advice.ts';
import { confirmation, withMoreRuns } from './confirmation.ts';
import { freshSeed, sweep } from './experiment.ts';
import { designOf } from './questions.ts';
import { effectsOf } from './screening.ts';
import { advice, byAlpha, finished, scripted, SETTINGS } from './scripted.test-helpers.ts';
import { testsOf } from './significance.ts';
import { describeConditions } from './wording.ts';

/** Noise of this width that is another for each configuration, on top of an effect. */
const noisy = (width, effectOf = (_settings) => 0, salt = 0) =>
  scripted((settings) => {
    const { alpha, poolSize, seed } = settings;
    const place = typeof alpha === 'number' ? Math.round(20 * alpha) : 20 + alpha.length;
    return 100 + effectOf(settings) + width * randomStream(seed, 1000 * salt + 30 * poolSize + place).unit();
  });
const ALPHAS = designOf('alpha', SETTINGS, {});
const greedLoses = ({ alpha }) => (alpha < 0.2 ? 2 : 0);
const check = (changes, current = SETTINGS) =>
  confirmation({ name: '', settings: { ...current, ...changes } }, current);

test('“as good” is told from “not enough runs”, and more runs settle it', async () => {
  const run = noisy(0.2, greedLoses);
  const few = await finished(ALPHAS, run);
  expect(advice(few)).toMatch(
    /^Keep your settings for now: there are not enough runs to tell.*Possibly as good as the best/,
  );
  const { design, runs } = withMoreRuns(few);
  expect(advice(await finished(design, run, { runs, firstSeed: freshSeed([few], 1) }))).toMatch(
    /^Keep your settings: no change tried gains more than 0\.0\d+%.*As good as the best, within 0\.0\d+%: α from 0\.2 up, random or reactive\.$/,
  );
  expect(advice(await finished(ALPHAS, run, { runs: 5 }))).toMatch(/^Not enough runs to tell/);
});

test('a gain comes with its interval and its time, and a loss is called a loss', async () => {
  const by = (effect) => scripted(({ alpha }) => 100 + (alpha === 1 ? effect : 0));
  expect(advice(await finished(byAlpha(0, 1, 'random'), by(-1)))).toMatch(
    /^Try α = 1\. .* 1\.0% better \(95% interval: 0\.99% to 1\.0%\), and takes 2\.0 times as long\. That may not hold/,
  );
  expect(advice(await finished(check({ alpha: 1 }), by(-1)))).toMatch(/^Switch to α = 1\./);
  expect(advice(await finished(check({ alpha: 1 }), by(1)))).toMatch(
    /^Keep your settings: they beat.*1\.0% worse/,
  );
  expect(advice(await finished(check({ alpha: 1 }), by(-0.05)))).toMatch(
    /^Keep your settings: .*0\.050% better/,
  );
  expect(advice(await finished(check({ alpha: 1 }), by(1e-13)))).toContain('Every run gave 100.000');
  expect(advice({ ...(await finished(check({ alpha: 1 }), by(-1))), status: 'cancelled' })).toContain(
    'confirms nothing',
  );
});

test('“your settings” are never ones that the user does not have', async () => {
  const run = scripted(({ alpha }) => 100 - Number(alpha === 1));
  const swept = await finished(byAlpha(0, 1, 'random'), run);
  expect(advice(swept, { ...SETTINGS, alpha: 1 })).toMatch(
    /^You now use α = 1\. Against your earlier settings/,
  );
  expect(advice(await finished(byAlpha(0, 1), run))).not.toMatch(/your/i);
  expect(advice({ ...swept, settings: undefined })).not.toMatch(/your/i);

  const design = confirmation(swept.configurations[1], { ...SETTINGS, poolSize: 3, k: 5 }, swept);
  expect(design.title).toBe('Check: α = 1, pool size 10');
  expect(describeConditions(await finished(design, run))).toMatch(
    /k = 5.*The configurations differ in α \(random \/ 1\) and pool size \(3 \/ 10\)\.$/,
  );
});

test('a map of two settings gets the region that is as good as the best', async () => {
  const grid = designOf('grid', { ...SETTINGS, poolSize: 7 }, {});
  const run = noisy(0.02, (settings) => greedLoses(settings) + Number(settings.poolSize > 7));
  expect(advice(await finished(grid, run, { settings: { ...SETTINGS, poolSize: 7 } }))).toMatch(
    /^Keep your settings:.*: α from 0\.2 up, random or reactive, with pool size up to 7\.$/,
  );
  const corner = noisy(0.02, ({ alpha, poolSize }) => Number(alpha === 0 && poolSize === 1));
  expect(advice(await finished(grid, corner))).toMatch(/or reactive, with any pool size; and 6 more\.$/);
});

test('of many sweeps of a setting without effect, at most 1 in 20 advises a change or has a confirmed winner', async () => {
  const outcomes = { try: 0, switch: 0 };
  for (const salt of range(200)) {
    const run = noisy(1, undefined, salt);
    const swept = await finished(byAlpha(0, 0.25, 0.5, 0.75, 1, 'random'), run, { runs: 20 });
    const { outcome, challenger } = adviceOf(swept, 'objective');
    const checked = await finished(confirmation(swept.configurations[challenger], SETTINGS), run, {
      runs: 20,
      firstSeed: freshSeed([swept], SETTINGS.seed),
    });
    expect(checked.trials[0][0].seed).toBeGreaterThan(swept.trials[0].at(-1).seed);
    outcomes[outcome]++;
    outcomes[adviceOf(checked, 'objective').outcome]++;
  }
  expect(Math.max(outcomes.try, outcomes.switch)).toBeLessThanOrEqual(10);
});

test('a winner under the budget is not confirmed if it gains nothing in a full run', async () => {
  const run = scripted(
    ({ alpha, iterations, seed }) => 100 + (seed % 3) + (iterations === 'none' || alpha === 1 ? 0 : 5),
  );
  expect(advice(await finished(byAlpha(1, 'random'), run))).toMatch(/^Try α = 1/);
  expect(advice(await finished(check({ alpha: 1 }), run))).toMatch(/^Keep your settings/);
});

test('a lower mean from one outlier is no advice, and the tests show that the other wins most seeds', async () => {
  const run = scripted(({ alpha, seed }) => (alpha === 0 ? (seed === 1 ? 1 : 101) : 100));
  const experiment = await finished(byAlpha(0, 'random'), run, { runs: 20 });
  expect(advice(experiment)).toMatch(/^Keep your settings for now/);
  expect(testsOf(experiment, 'objective')).toMatchObject([{ lower: 1, isSignificant: true }]);
});

test('a difference that passes alone does not pass among many', async () => {
  const run = scripted(({ alpha, seed }) => 100 + (seed % 2) - (alpha === 0 ? 0.6 : 0));
  const of = (...values) => finished(byAlpha(...values), run, { runs: 6 });
  const [alone, among] = [await of(0, 'random'), await of(0, 0.5, 1, 'random')];
  expect([alone, among].map((each) => adviceOf(each, 'objective').outcome)).toEqual(['try', 'unsure']);
  expect([alone, among].map((each) => testsOf(each, 'objective')[0].isSignificant)).toEqual([true, false]);
});

test('a trap that runs were in on their way keeps a side from being called as good', async () => {
  const trapped =
    (depth) =>
    async ({ settings: { alpha, seed } }) => {
      const objective = 100 + 0.01 * (seed % 2);
      const first = objective + (alpha === 'random' && seed === 1 ? depth : 0);
      return {
        seed,
        objective,
        seconds: 1,
        rounds: 4,
        curve: [
          [1, 0, first],
          [4, 1, objective],
        ],
      };
    };
  const outcomeAt = async (depth) =>
    adviceOf(await finished(byAlpha(0, 'random'), trapped(depth)), 'objective').outcome;
  expect([await outcomeAt(0), await outcomeAt(5)]).toEqual(['keep', 'unsure']);
});

test('what is worse than yours is not in the best region, however noisy a third is', async () => {
  const run = scripted(
    ({ alpha, seed }) => 100 + (alpha === 0 ? 0.5 : 0) + (alpha === 1 ? 5 : 0.01) * (-1) ** seed,
  );
  expect(advice(await finished(byAlpha(0, 1, 'random'), run))).toMatch(/: α 1 or random\.$/);
});

test('objectives at different k are not compared', async () => {
  const design = sweep('', SETTINGS, [{ key: 'k', values: [2, 3] }]);
  expect(
    advice(
      await finished(
        design,
        scripted(({ k }) => 100 / k),
      ),
    ),
  ).toContain('no value is better for being lower');
});

test('equal results are compared by effort', async () => {
  const slow = async ({ settings: { alpha, seed } }) => ({
    seed,
    objective: 100,
    curve: [[2 + 10 * alpha, 0.001, 100]],
  });
  expect(advice(await finished(byAlpha(0, 1), slow))).toMatch(
    /α = 0 took 2.0 iterations.*α = 1 took 12 iterations.*more than chance/,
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
  expect(advice(await screen(0))).toMatch(/^Keep your settings.*No setting was shown to matter/);
});

test('one run that was held up does not make a setting slow', async () => {
  const run = async (spec) => ({
    ...(await scripted(({ alpha }) => (alpha === 1 ? 99 : 100))(spec)),
    seconds: spec.settings.alpha === 1 && spec.settings.seed === 3 ? 1 : 0.1,
  });
  expect(advice(await finished(check({ alpha: 1 }), run))).toMatch(/better \(95% interval: [^)]*\)\.$/);
});

test('settings that were beaten are not called possibly as good as the best', async () => {
  // α = 1 is too erratic to be ruled out as the best, or to be shown better than yours.
  const run = scripted(({ alpha, seed }) => (alpha === 1 ? 99.5 + 3 * (-1) ** seed : alpha === 0 ? 97 : 100));
  expect(advice(await finished(byAlpha(0, 1, 'random'), run))).toMatch(
    /^Try α = 0\..*at most [\d.]+%: α 0 or 1\.$/,
  );
});

test('a tie leaves the budget to the conditions, and sides are named as in the side panel', async () => {
  const tied = await finished(
    check({ method: 'grasp' }),
    scripted(() => 100),
  );
  expect(advice(tied)).toBe(
    'Keep your settings. Every run gave 100.000. All got there in their first iteration: this problem is too easy to tell them apart.',
  );
  expect(describeConditions(tied)).toMatch(/under their own stopping rules.*direction \(Forward \/ /);
});
