// What users have from earlier releases. The files in `released` were made by those releases, and are never edited.
import { readFileSync } from 'node:fs';
import { appOn, command, expect, test, visitOtherPage } from './fixtures.ts';

const text = (name) => readFileSync(`e2e/released/${name}`, 'utf8');
const json = (name) => JSON.parse(text(name));

test('the command lines of version 1 print what they printed', () => {
  for (const { args, ...expected } of json('commands-v1.json')) {
    const { status, stdout, stderr } = command(...args.split(' '));
    expect({ status, stdout, stderr }, args).toEqual(expected);
  }
});

test('the links of version 1 lead to their steps', async ({ app, page, address }) => {
  // A caption may be worded anew, but its objects and values are the run's. Large values are shown to seven digits.
  const numbersIn = (caption) =>
    caption
      .replace(/(?<=\d),(?=\d{3})/g, '')
      .match(/\d+(\.\d+)?/g)
      ?.map((number) => Number(Number(number).toPrecision(7)));
  for (const { link, caption, iterations } of json('links-v1.json')) {
    await page.goto(address + link);
    await expect.poll(async () => numbersIn(await app.caption.textContent())).toEqual(numbersIn(caption));
    await expect(app.result).toContainText(`Finished after ${iterations} iterations`);
  }
});

test('a project of version 1 opens with its names and experiments, and is saved whole', async ({
  app,
  page,
}) => {
  await app.pick('plate.grasp.json', text('project-experiments-v1.grasp.json'));
  await expect(app.region('Data')).toContainText('24 objects, 3 features');
  await app.view('Clusters');
  await expect(page.getByRole('textbox', { name: 'Name of cluster 1' })).toHaveValue('São João');
  await expect(page.getByRole('textbox', { name: 'Name of cluster 3' })).toHaveValue('=third');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await app.button('Project and storage').click();
  const saved = JSON.parse(readFileSync(await app.download('Save a project file'), 'utf8'));
  const { settings, preparation, clusterNames, labels, experiments } = json(
    'project-experiments-v1.grasp.json',
  );
  expect(saved).toMatchObject({ settings, preparation, clusterNames, labels, experiments });
});

/** Runs in the page. */
async function fillStorage({ records, files, localStorage: local, session }) {
  Object.assign(localStorage, local);
  Object.assign(sessionStorage, session);
  const opening = indexedDB.open('grasp-explorer');
  opening.onupgradeneeded = () => opening.result.createObjectStore('work');
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const writing = opening.result.transaction('work', 'readwrite');
  for (const [key, record] of Object.entries(records)) writing.objectStore('work').put(record, key);
  for (const [key, { name, text: contents }] of Object.entries(files))
    writing.objectStore('work').put(new File([contents], name), key);
  await new Promise((resolve) => (writing.oncomplete = resolve));
  opening.result.close();
}

for (const [tab, shown, other] of [
  [0, [1, 'São João'], ['Your drawing', 2, 'corner']],
  [1, [1, 'barolo'], ['distances.tsv', 2, 'middle']],
]) {
  test(`tab ${tab + 1} of version 1 gets its stored work back`, async ({ page, address }) => {
    const app = appOn(page);
    const stored = json('storage-v1.json');
    const nameOf = (cluster) => page.getByRole('textbox', { name: `Name of cluster ${cluster}` });
    await visitOtherPage(page, address);
    await page.evaluate(fillStorage, { ...stored, session: stored.tabs[tab].sessionStorage });
    await page.goto(address + stored.tabs[tab].hash);
    await expect(nameOf(shown[0])).toHaveValue(shown[1]);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(app.button('Take the first lesson')).toHaveCount(0);
    await app.sample(other[0]);
    await expect(nameOf(other[1])).toHaveValue(other[2]);
  });
}
