import { extent, max, mean, median, min, range, sum } from 'd3';
import { SIGNIFICANCE_LEVEL } from './significance.ts';
import { criticalT } from './student.ts';

/** A configuration's results. Lower is better. */
export interface Scores {
  bySeed: Map<number, number>;
  /** How far apart its runs were on their way, if that is known. */
  earlierSpan?: number;
}

export function spanOf(values: Iterable<number>): number {
  const [least = 0, most = 0] = extent(values);
  return most - least;
}

/** A mean difference and its confidence interval. Above 0 is worse. */
export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

/** With fewer, even a clean sweep has a chance of more than 1 in 20. */
const LEAST_SEEDS = 6;

/**
 * Gives the paired difference of any two configurations, by Student's t with Bonferroni's correction: so many of these
 * intervals hold together with 95% confidence.
 */
function differences(scores: Scores[], margin: number, comparisons: number) {
  const spans = scores.map(({ bySeed }) => spanOf(bySeed.values()));
  const usualSpan = Math.max(margin, median(spans.filter((span) => span > 0)) ?? 0);
  const critical: Record<number, number> = {};
  return (first: number, second: number): Interval | undefined => {
    if (first === second) return { estimate: 0, low: 0, high: 0 };
    const paired: number[] = [];
    for (const [seed, score] of scores[first].bySeed) {
      const other = scores[second].bySeed.get(seed);
      if (other !== undefined) paired.push(score - other);
    }
    const n = paired.length;
    if (n < LEAST_SEEDS) return undefined;
    const estimate = mean(paired)!;
    // Where most runs tie, a sample often lacks the rare bad run, and t alone would be too sure. So the variance
    // is that with one more such run, as bad as these two have had, or as is usual among the others.
    const unseen = Math.max(usualSpan, spans[first], spans[second]);
    const squares = sum(paired, (each) => (each - estimate) ** 2);
    critical[n] ??= criticalT(SIGNIFICANCE_LEVEL / comparisons, n - 1);
    // A trap that some runs were in on their way can only count against their own side.
    const reach = ({ earlierSpan = 0 }: Scores) =>
      critical[n] * Math.sqrt((squares + Math.max(unseen, earlierSpan) ** 2) / (n - 1) / n);
    return { estimate, low: estimate - reach(scores[second]), high: estimate + reach(scores[first]) };
  };
}

/** Multiple comparisons with a control. The intervals hold together, also with those of so many `families` like them. */
export function againstControl(
  scores: Scores[],
  control: number,
  margin: number,
  families = 1,
): Interval[] | undefined {
  const between = differences(scores, margin, families * (scores.length - 1));
  return whole(scores.map((_, each) => between(each, control)));
}

/**
 * Multiple comparisons with the best (Edwards and Hsu, 1983): how far each is behind the truly best, which need not be
 * the one with the best mean. Any that nothing beats may be it, so each bound must hold against all of those.
 */
export function againstBest(scores: Scores[], margin: number, families = 1): Interval[] | undefined {
  const between = differences(scores, margin, families * (scores.length - 1));
  const all = range(scores.length);
  const pairs = whole(all.map((each) => whole(all.map((other) => between(each, other)))));
  if (!pairs) return undefined;
  const unbeaten = all.filter((each) => pairs[each].every(({ low }) => low <= 0));
  return pairs.map((row) => ({
    estimate: max(row, ({ estimate }) => estimate)!,
    low: Math.max(0, min(unbeaten, (other) => row[other].low) ?? 0),
    high: Math.max(
      0,
      max(unbeaten.length > 0 ? unbeaten : all, (other) => row[other].high)!,
    ),
  }));
}

function whole<Part>(parts: (Part | undefined)[]): Part[] | undefined {
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

export type Grade = 'better' | 'as good' | 'worse' | 'cannot tell';

/** “As good” is a finding, not the lack of one: the whole interval lies within the margin. */
export function gradeOf({ low, high }: Interval, margin: number): Grade {
  if (low >= -margin && high <= margin) return 'as good';
  if (high < 0) return 'better';
  return low > 0 ? 'worse' : 'cannot tell';
}
