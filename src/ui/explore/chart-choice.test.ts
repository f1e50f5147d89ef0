import { expect, test } from 'vitest';
import { chartFor } from './chart-choice.ts';

const chart = (moment) =>
  chartFor({ phase: 'improve', round: 1, step: 1, isFast: false, isPicking: false, ...moment });

test('a presentation explains a step, and follows the run when steps pass too fast', () => {
  expect(chart({ round: 0, step: 0 })).toBeUndefined();
  expect(chart({ round: 0, isFast: true })).toBeUndefined();
  expect(chart({})).toBe('why');
  expect(chart({ isFast: true })).toBe('history');
  expect(chart({ isFast: true, phase: 'relink' })).toBe('why');
});

test('a slide has only the chart that it speaks of, until an object is opened', () => {
  expect(chart({ subject: 'Stage', isFast: true })).toBeUndefined();
  expect(chart({ subject: 'Elite pool' })).toBe('pool');
  expect(chart({ subject: 'Stage', isPicking: true })).toBe('why');
});
