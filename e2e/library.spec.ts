import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, solveJson, test } from './fixtures.ts';
import { installTarball } from './tarball.ts';

const [, EXAMPLE] = /```js\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'));
const PRINTED = [...EXAMPLE.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line);

test('from the tarball, the manual’s example runs in Node, checks as TypeScript, and runs bundled in a page', async ({
  page,
}) => {
  const { user, run, remove } = installTarball();
  for (const name of ['example.mjs', 'example.mts']) writeFileSync(join(user, name), EXAMPLE);
  expect(run('node example.mjs', user).trim().split('\n')).toEqual(PRINTED);

  const typeCheck = () =>
    run(`"${resolve('node_modules/.bin/tsc')}" --strict --noEmit --module nodenext example.mts`, user);
  typeCheck();
  writeFileSync(join(user, 'example.mts'), EXAMPLE.replace("'zscore'", "'z'"));
  expect(typeCheck).toThrow();

  const { output } = await build({
    root: user,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: join(user, 'example.mjs') } },
  });
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.addScriptTag({ type: 'module', content: output[0].code });
  await expect.poll(() => logged).toEqual(['[a, b, c, d] [1, 1, 2, 2]', '2']);

  writeFileSync(
    join(user, 'same.mjs'),
    `import * as all from 'grasp-explorer'; import { readFileSync } from 'node:fs';
     const table = await all.readTable(readFileSync(process.argv[2]), { name: 'wine.csv' });
     console.log(JSON.stringify([Object.keys(all), await all.cluster(table, { suggest: true, check: true, poolSize: 4 })]));`,
  );
  const wine = resolve('public/samples/wine.csv');
  expect(JSON.parse(run(`node same.mjs "${wine}"`, user))).toEqual([
    ['cluster', 'readTable'],
    solveJson(wine, '--suggest', '--check', '--pool-size', 4),
  ]);
  remove();
});
