import { cross, mean, range } from 'd3';
import { correctedRand } from '../analysis/crand.ts';
import { NOISE, noiseTable, openAndCheck, plantedTable } from '../clustering/verdict/cases.ts';
import { HOLDS } from '../clustering/verdict/check.ts';
import { report } from './report.ts';

const WIDTHS = [2, 5, 20, 200];
const SIZES = [
  [60, 20, 8],
  [100, 15],
  [80, 40, 20, 10],
  [50, 50, 12, 12, 30],
];

/** How often the suggested start and the verdict are right, on tables whose truth is known. */
export function benchVerdict(): void {
  const share = <Case>(cases: Case[], test: (each: Case) => boolean) =>
    100 * mean(cases, (each) => Number(test(each)))!;

  const noise = cross(Object.keys(NOISE), cross(WIDTHS, [40, 80, 160]), (kind, [width, n]) =>
    openAndCheck(noiseTable(kind, n, width, n)),
  );
  report(
    `Of ${noise.length} tables without groups, called clear`,
    share(noise, ({ verdict }) => verdict === 'clear'),
    '%',
    { most: 5 },
  );
  report(
    '  called weak',
    share(noise, ({ verdict }) => verdict === 'weak'),
    '%',
  );

  const planted = cross(cross(SIZES, WIDTHS), range(3), ([sizes, width], seed) => {
    const { features, groups } = plantedTable(sizes, width, seed);
    const { k, labels, verdict } = openAndCheck(features);
    return k === sizes.length && correctedRand(labels, groups) > 0.95 && verdict === 'clear';
  });
  report(
    `Of ${planted.length} with unequal groups, found, counted and called clear`,
    share(planted, Boolean),
    '%',
    { least: 90 },
  );

  const cut = cross(SIZES, WIDTHS, (sizes, width) =>
    openAndCheck(plantedTable(sizes, width, 9).features, sizes.length + 1),
  );
  report(
    `Of ${cut.length} with one cluster too many, some cluster does not hold`,
    share(cut, ({ stability }) => stability.clusters.some((each) => each < HOLDS)),
    '%',
    { least: 90 },
  );
  report(
    '  called clear',
    share(cut, ({ verdict }) => verdict === 'clear'),
    '%',
    { most: 5 },
  );
}
