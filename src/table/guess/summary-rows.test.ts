import { range, sum } from 'd3';
import { expect, test } from 'vitest';
import { read } from '../../data/read/read.test-helpers.ts';

const table = (...last) =>
  ['name;u;v;w', 'Ann;1.5;20;0', 'Bob;4;35;0', 'Eve;2.25;11;0', 'Joe;8;52;0', ...last].join('\n');
const keptOf = async (last, options?) => (await read(table(...last), options)).ids.slice(4);

test.each([
  'Total;15.75;118;0',
  'Sum;15.8;;',
  'Mean;3.9;30;0',
  'Median;3.125;27.5;0',
  'SD;2.90;17.97;0',
  'SD;2.5e0;15.56;0',
  'SEM;1.45;8.99;0',
  'Count;4;4;4',
  'Min;1.5;11;0',
  'MAX:;8;52;0',
])('%s is left out, but not with other numbers', async (line) => {
  expect(await keptOf([line])).toEqual([]);
  const [name] = line.split(';');
  expect(await keptOf([`${name};6.5;41;0`])).toEqual([name]);
});

test('an extreme must hold in every column, and the user can still leave it out', async () => {
  expect((await read(table('Max;8;51;0'))).notes).toMatch(/“Max” in line 6 was kept.*--last-line 5/);
});

test('summaries may follow a namesake, and each other', async () => {
  expect(await keptOf(['Max;3;2;0', 'Total;18.75;120;0', 'Min;1.5;2;0'])).toEqual(['Max']);
  expect(await keptOf(['Subtotal;15.75;118;0', 'Sue;1;2;0', 'Total;16.75;120;0'])).toEqual(['Sue']);
});

test('a total may group its thousands', async () => {
  expect((await read('id\tu\na\t900\nb\t1,250\nc\t75\nTotal\t2,225')).ids).toEqual([...'abc']);
});

test('stored work keeps its objects', async () => {
  expect(await keptOf(['Max;3;2;0'], { rules: 1 })).toEqual([]);
});

test.each([
  ['positive', (i, f) => ((i * (f + 3)) % 17) + 1, String],
  ['of both signs', (i, f) => ((i * (f + 3)) % 17) - 9, String],
  [
    'that is nearly 0',
    (i, f) => (i % 2 ? -1 : 1) * ((((i >> 1) * (f + 3)) % 17) + 2) + Number(i === 0),
    String,
  ],
  ['with its thousands grouped', (i, f) => ((i * (f + 3)) % 17) + 1, (total) => total.toLocaleString('en')],
])('a long table loses a total without a name, %s, and keeps any other last row', async (_, cell, write) => {
  const rows = range(300).map((i) => range(4).map((f) => cell(i, f)));
  const count = async (last) =>
    (
      await read(
        ['id\tu\tv\tw\tx', ...[...rows, last].map((row, i) => [`r${i}`, ...row].join('\t'))].join('\n'),
      )
    ).ids.length;
  expect(await count(range(4).map((f) => write(sum(rows, (row) => row[f]))))).toBe(300);
  expect(await count(rows[5])).toBe(301);
  expect(await count([500, 600, 700, 800])).toBe(301);
});
