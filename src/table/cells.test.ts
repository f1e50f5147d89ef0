import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../problem/literal/cases.ts';
import { Form, readCell } from './cells.ts';

test('a number is read as the language itself reads it, to the last bit', () => {
  const numbers = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(18));
  forAll(
    numbers,
    ([value, digits]) => {
      for (const text of [String(value), value.toFixed(digits), value.toExponential(digits)]) {
        expect(readCell(text).value).toBe(Number(text));
        expect(readCell(text.replace('.', ',')).value).toBe(Number(text));
      }
    },
    500,
  );
});

test('so are long decimals, also halfway between two doubles and a last digit to either side', () => {
  const withMark = (whole, decimals) => {
    const digits = String(whole).padStart(decimals + 1, '0');
    return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  };
  const mantissas = fc.bigInt(2n ** 52n, 2n ** 53n - 1n);
  forAll(
    fc.tuple(mantissas, fc.nat(5), fc.bigInt(0n, 10n ** 22n), fc.nat(8), fc.nat(25)),
    ([mantissa, halvings, any, cut, decimals]) => {
      const halfway = (2n * mantissa + 1n) * 5n ** BigInt(halvings);
      const texts = [-1n, 0n, 1n].map((step) => withMark(halfway + step, halvings));
      texts.push(withMark(any / 10n ** BigInt(cut), decimals));
      expect(texts.map((text) => readCell(text).value)).toEqual(texts.map(Number));
    },
    5000,
  );
});

test.each(
  Object.entries({
    '1,234,567': 1_234_567,
    '1.234.567,5': 1_234_567.5,
    '12,34,567.5': 1_234_567.5,
    '1\u202f234,5': 1234.5,
    '1’234.5': 1234.5,
    '−3.5': -3.5,
    '(12.5)': -12.5,
    '+.5': 0.5,
    '5.': 5,
    '1.5D+02': 150,
    '2E-3': 0.002,
    '12.5 %': 12.5,
    '-$1,200.50': -1200.5,
  }),
)('%s is %d', (text, value) => expect(readCell(text).value).toBe(value));

test.each([
  '2024-03-01',
  '01.02.2024',
  '3/4',
  '12:30',
  '0x1F',
  '1e999',
  'Inf',
  '1,2,3',
  '5 mg',
  '<<0.1',
  '1_000',
  '2D4',
  '192.168.1.1',
])('%s is no number', (text) => expect(readCell(text).form).toBe(Form.text));

test.each(['', 'NA', 'n/a', 'NaN', 'NULL', '?', '.', '-', '#DIV/0!', '#N/A', 'n.d.', '<NA>'])(
  '“%s” is missing',
  (text) => expect(readCell(text).form).toBe(Form.missing),
);
