import { range, sum } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../problem/literal/cases.ts';
import { holm, wilcoxon } from './wilcoxon.ts';

// CRand in thousandths from table 4.1 of the dissertation. The p-values are R's.
const GRASP = [294, 168, 878, 17, 151, 950, 682, 694, 321, 443, 519, 874, 757];

test.each([
  [[250, 98, 828, 12, 143, 897, 543, 388, 187, 276, 391, 765, 730], 0.000244140625, 0.001661694458],
  [[322, 139, 803, -10, 170, 946, 654, 502, 286, 309, 420, 765, 730], 0.0048828125, 0.0087335051805],
  [[322, 168, 877, 15, 150, 921, 682, 626, 314, 408, 481, 874, 756], 0.02734375, 0.031865021445],
])('both p-values agree with R, case %#', (rival, exact, normal) => {
  const { p, normalP, direction } = wilcoxon(GRASP.map((value, at) => value - rival[at]));
  expect([p, direction]).toEqual([exact, 1]);
  expect(normalP).toBeCloseTo(normal, 11);
});

test('the exact p-value is the share of sign patterns that are as extreme, also with ties and zeros', () => {
  forAll(fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 9 }), (all) => {
    const d = all.filter((value) => value !== 0);
    const ranks = d.map(
      (own) =>
        sum(d, (other) =>
          Math.abs(other) < Math.abs(own) ? 1 : Math.abs(other) === Math.abs(own) ? 0.5 : 0,
        ) + 0.5,
    );
    const extremity = (signOf) => Math.abs(sum(ranks, (rank, at) => rank * signOf(at)));
    const patterns = range(2 ** d.length).map((bits) => extremity((at) => ((bits >> at) & 1 ? 1 : -1)));
    const observed = extremity((at) => Math.sign(d[at]));
    expect(wilcoxon(all).p).toBeCloseTo(
      patterns.filter((each) => each >= observed).length / patterns.length,
      12,
    );
  });
});

test('Holm’s correction scales by rank and keeps the order', () => {
  expect(holm([0.04, 0.01, 0.03, 0.9])).toEqual([0.09, 0.04, 0.09, 0.9]);
});
