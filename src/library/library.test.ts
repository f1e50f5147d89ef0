import { range } from 'd3';
import { expect, test } from 'vitest';
import { cluster, readTable } from '../index.ts';
import { UCI_IRIS } from '../problem/literal/iris.ts';

test('rows of numbers reach the published optimum, with progress that rises to 1', async () => {
  const shares = [];
  const { objective, crand } = await cluster(UCI_IRIS.rows, {
    k: 3,
    onProgress: (share) => shares.push(share),
  });
  expect([objective, crand]).toEqual([expect.closeTo(3409.739, 3), null]);
  expect(shares.length).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test('a table takes the flags for reading, and can be clustered again and again', async () => {
  const table = await readTable(
    new TextEncoder().encode('gene,a,b,c,d\nX,1,2,9,-9\nY,1.5,2,8,9\nZ,0,0,5,5'),
    {
      transpose: true,
      missingMark: -9,
      ignoreColumn: ['Z'],
      annotations: 'id,kind\na,low\nb,low\nc,high\nd,high',
    },
  );
  expect([table.rows.ids, table.columns.ids]).toEqual([
    ['a', 'b', 'c', 'd'],
    ['X', 'Y'],
  ]);
  const first = await cluster(table, { k: 2, missing: 'highest', seed: undefined });
  expect(first).toMatchObject({ labels: [1, 1, 2, 2], crand: 1 });
  expect(await cluster(table, { k: 2, missing: 'highest' })).toEqual(first);
});

test('a signal ends the work, before it or in the middle', async () => {
  await expect(cluster(UCI_IRIS.rows, { k: 3, signal: AbortSignal.abort('no') })).rejects.toBe('no');
  const rows = range(400).map((i) => [(i * 37) % 101, (i * 53) % 97]);
  const endless = cluster(rows, { k: 20, iterations: 100_000, signal: AbortSignal.timeout(50) });
  await expect(endless).rejects.toMatchObject({ name: 'TimeoutError' });
});

test.each([
  [[[1], [2]], {}, 'with k, or set suggest'],
  [[[1], [2]], { k: 1.5 }, 'k must be a whole number'],
  [[[1], [2]], { k: 2, colour: 1 }, 'no option “colour”'],
  [[[1], [2]], { k: 2, paths: 'yes' }, 'paths must be true or false'],
  [[[1], [2]], { k: 3 }, 'k = 3 is impossible'],
  [[[1, 2], [2]], { k: 2 }, 'Row 2 has 1 value'],
  [[[1], ['2']], { k: 2 }, 'Row 2 has “2” in column 1'],
  [[[1], [Infinity]], { k: 2 }, 'Row 2 has “Infinity”'],
  [[1, 2], { k: 2 }, 'each an array of numbers'],
  ['1,2', { k: 2 }, 'what readTable gives'],
])('%j with %j is refused', async (data, options, message) => {
  await expect(cluster(data, options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});
