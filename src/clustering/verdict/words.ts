import { range } from 'd3';
import { formatFixed, formatList, quote } from '../../text/format.ts';
import { say, strong, type Sentence } from '../../text/sentence.ts';
import { DISSOLVES, FEWEST_OBJECTS, HOLDS, type Check } from './check.ts';

export const CAVEAT =
  'It cannot know what the groups mean: a batch, a bent trend or the preparation can make clear groups, and real ones may overlap or be too few to show.';

/** The verdict in two or three sentences. */
export function describeCheck(check: Check, titles?: string[]): Sentence {
  const { sizes, chance, better, verdict } = check;
  if (sizes.reduce((sum, size) => sum + size) < FEWEST_OBJECTS)
    return say`${strong('Too few objects to tell.')} A verdict needs at least ${FEWEST_OBJECTS}.`;
  const betterK = kWorthTrying(check);
  const otherK = betterK
    ? say` ${strong(`k = ${betterK} fits better`)}, by its silhouette.`
    : say` ${verdict === 'none' && chance ? 'The k with the best silhouette gives no clear groups either.' : 'No other k fits clearly better.'}`;
  if (sizes.length === 1)
    return [...say`${strong('One cluster')} leaves nothing to test.`, ...(betterK ? otherK : [])];
  return [
    ...describeChance(check),
    ...say` ${describeStability(check, titles)}`,
    ...(verdict === 'none' && chance && !better ? [] : otherK),
  ];
}

/** Among cuts through noise, a better one is no help. */
export function kWorthTrying({ better, verdict }: Check): number | undefined {
  return better && (better.isAboveChance || verdict !== 'none') ? better.k : undefined;
}

function describeChance({ verdict, chance }: Check): Sentence {
  const lead = strong(
    {
      clear: 'The groups are clear',
      weak: 'The groups are weak',
      none: chance ? 'No more than chance would give' : 'No groups hold',
    }[verdict],
  );
  if (!chance)
    return say`${lead}, judged by resampling alone: a matrix has no features to imitate, so chance was not tested.`;
  // Without its source, the figure would seem to contradict the solution's own silhouette.
  const figures = `in short runs on ${chance.objects} objects, silhouette ${formatFixed(chance.silhouette, 2)} against up to ${formatFixed(chance.highest, 2)}`;
  if (chance.standing === 'within')
    return say`${lead}: similar tables without groups split about as well (${figures}).`;
  if (chance.standing === 'above')
    return say`${lead}: they stand out only a little from similar tables without groups (${figures}).`;
  return say`${lead}${verdict === 'clear' ? ': they' : ', though they'} stand well out from similar tables without groups (${figures}).`;
}

function describeStability({ stability: { clusters }, verdict }: Check, titles?: string[]): string {
  const having = (test: (value: number) => boolean) =>
    range(clusters.length).filter((cluster) => test(clusters[cluster]));
  const fates = [
    { members: having((value) => value >= HOLDS), verb: 'hold' },
    { members: having((value) => value >= DISSOLVES && value < HOLDS), verb: 'waver' },
    { members: having((value) => !(value >= DISSOLVES)), verb: 'dissolve' },
  ].filter(({ members }) => members.length > 0);
  const parts = fates.map(({ members, verb }) => {
    if (members.length === clusters.length)
      return `${members.length === 2 ? 'both' : `all ${members.length}`} clusters ${verb}`;
    if (members.length > 4) return `${members.length} clusters ${verb}`;
    const names = members.map((cluster) =>
      titles?.[cluster] ? quote(titles[cluster]) : String(cluster + 1),
    );
    return members.length === 1
      ? `cluster ${names[0]} ${verb}s`
      : `clusters ${formatList(names, names.length, 4)} ${verb}`;
  });
  const caveat =
    verdict === 'none' && fates[0].verb === 'hold' ? ', which cuts through noise can do too' : '';
  return `In random halves of the data, ${parts.join('; ')}${caveat}.`;
}
