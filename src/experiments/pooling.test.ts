import { range } from 'd3';
import { expect, test } from 'vitest';
import { DEFAULT_PREPARATION } from '../data/preparation.ts';
import { runRows } from '../export/runs.ts';
import { adviceOf } from './advice.ts';
import { progressOf } from './conduct.ts';
import { confirmation } from './confirmation.ts';
import { sweep } from './experiment.ts';
import { pooled } from './pooling.ts';
import { designOf } from './questions.ts';
import { advice, byAlpha, finished, scripted, SETTINGS } from './scripted.test-helpers.ts';

/** The design on data sets A, B, … whose k counts up from 8. The last so many are held out. */
const over = (design, count, heldOut = 0) => ({
  ...design,
  dataSets: range(count).map((place) => ({
    name: 'ABCD'[place],
    settings: { ...SETTINGS, k: 8 + place, poolSize: 1 },
    preparation: DEFAULT_PREPARATION,
    isHeldOut: place >= count - heldOut,
  })),
});
/** On each data set α = 1 is worse by so many per cent. Their units are far apart. */
const losing = (...losses) =>
  scripted(({ alpha }, place) => 1000 ** place * (100 + (alpha === 1 ? losses[place] : 0)));

test('each data set brings its k and nothing of its search, unless k is what varies', async () => {
  const run = scripted(({ k, poolSize }) => 100 * k + poolSize);
  const objectives = async (design) =>
    (await finished(over(design, 2), run, { runs: 1 })).trials[0].map(({ objective }) => objective);
  expect(await objectives(byAlpha(0, 1))).toEqual([810, 910]);
  expect(await objectives(sweep('', SETTINGS, [{ key: 'k', values: [2, 3] }]))).toEqual([210, 210]);

  const [header, ...rows] = runRows(await finished(over(byAlpha(0), 2), run, { runs: 1 }));
  expect(header).toEqual([...runRows(await finished(byAlpha(0), run))[0], 'data set']);
  expect(rows.map((row) => [row[header.indexOf('k')], row.at(-1)])).toEqual([
    [8, 'A'],
    [9, 'B'],
  ]);
});

test('gaps count alike whatever the units, and a data set that disagrees is named', async () => {
  const experiment = await finished(over(byAlpha(1, 'random'), 3), losing(-20, -20, 2));
  expect(pooled(experiment).trials.map(([{ objective }]) => objective)).toEqual([
    expect.closeTo((100 + 100 + 102) / 3),
    expect.closeTo((125 + 125 + 100) / 3),
  ]);
  expect(advice(experiment)).toMatch(/^Try α = 1.*3 data sets.*disagree.*better on A and B; worse on C\.$/);
  expect(advice(await finished(over(byAlpha(1, 'random'), 3), losing(-1, -1, -1)))).not.toMatch(/disagree/);
  expect(advice(await finished(over(byAlpha(1, 'random'), 3), losing(-1, 0, -1)))).toContain(
    'all runs tied on B:',
  );
  expect(adviceOf({ ...experiment, status: 'cancelled' }, 'objective').outcome).toBe('none');
});

test('a winner must not lose on the data sets that were held out', async () => {
  const confirmed = async (run) => {
    const swept = await finished(over(byAlpha(1, 'random'), 4, 1), run);
    expect(new Set(swept.trials.flat().map(({ dataSet }) => dataSet))).toEqual(new Set([0, 1, 2]));
    return advice(await finished(confirmation(swept.configurations[0], SETTINGS, swept), run));
  };
  expect(await confirmed(losing(-3, -3, -3, -1))).toMatch(
    /^Switch to α = 1.*On D, which took no part.*1\.0% better/,
  );
  expect(await confirmed(losing(-3, -3, -3, 1))).toMatch(/^Keep your settings: .*On D.*1\.0% worse/);
});

test('a race meets the held-out data sets only in its final', async () => {
  const race = await finished(over(designOf('race', SETTINGS, {}), 4, 1), losing(-3, -3, -3, 1));
  expect(
    [race.trials, race.final.trials].map((all) => all.flat().some(({ dataSet }) => dataSet === 3)),
  ).toEqual([false, true]);
  expect(progressOf(race).done).toBe(progressOf(race).total);
  expect(advice(race)).toMatch(/^Keep your settings: the gain of α = 1.* does not carry over/);
});
