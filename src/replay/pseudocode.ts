import type { Settings } from '../settings/search.ts';
import { walksFromBothEnds } from '../methods/grasp/relinking.ts';
import type { Frame } from './frame.ts';
import type { Beat } from './trace.ts';

export interface Line {
  text: string;
  depth: number;
  isLit: boolean;
}

/** A line's depth, its text, and the beats that light it. */
type LineSpec = [number, string, ...string[]] | false;

/** The algorithm of the frame's phase as its settings make it, with the current line lit. */
export function pseudocode({ trace, beat }: Frame): Line[] {
  const cue = cueOf(beat);
  return linesOf(beat, trace.settings, trace.kind)
    .filter((line) => line !== false)
    .map(([depth, text, ...cues]) => ({ text, depth, isLit: cues.includes(cue) }));
}

function cueOf(beat: Beat): string {
  if (beat.type === 'offer') return beat.admission.outcome;
  if (beat.type === 'path-move') return `from-${beat.walk.path.moves[beat.move].end}`;
  if (beat.type === 'move' && beat.swap) return 'swap';
  return beat.phase === 'by-hand' ? 'by-hand' : beat.type;
}

function linesOf(beat: Beat, settings: Settings, kind: Frame['trace']['kind']): LineSpec[] {
  if (beat.phase === 'construct' || beat.type === 'filtered') return construction(settings, beat);
  if (kind === 'regroup' && (beat.phase === 'regroup' || beat.type === 'missed')) return regrouping();
  if (beat.phase === 'relink' && kind !== 'regroup') return relinking(settings, kind);
  if (beat.phase === 'pool') return settings.method === 'grasp' ? keepingBest() : pool();
  const hasSwaps =
    settings.swaps === 'always' || (settings.swaps === 'post' && kind !== 'iteration' && kind !== 'by-hand');
  return [
    kind === 'by-hand' && [0, 'move objects by hand', 'by-hand'],
    ...localSearch(settings),
    hasSwaps && [
      0,
      settings.swaps === 'post' && settings.model === 'k-groups'
        ? 'on a new best, try swapping pairs too'
        : 'if swapping pairs helps, do so and repeat',
      'swap',
    ],
  ];
}

function construction({ alpha, filter }: Settings, beat: Beat): LineSpec[] {
  const isSampled = 'split' in beat && beat.split.candidateCount < beat.split.remaining;
  return [
    [0, 'while there are fewer than k clusters', 'graph'],
    [1, isSampled ? 'L ← the heaviest of a sample of edges' : 'L ← the heaviest remaining edges', 'list'],
    [1, `RCL ← those within ${alpha === 'random' ? 'a random α' : 'α'} of the top`, 'rcl'],
    [1, '(i, j) ← a random edge of the RCL', 'edge'],
    [1, 'each member joins the nearer of i, j', 'sides'],
    [1, 'eliminate the edges between the sides', 'eliminate'],
    [
      0,
      filter === 'none' ? 'return the k cliques' : 'return them, unless far worse than usual',
      'constructed',
      'filtered',
    ],
  ];
}

function localSearch({ localSearch: rule, maxSweeps, model }: Settings): LineSpec[] {
  if (rule === 'steepest') {
    return [
      [0, 'repeat'],
      [1, 'price every move of every object'],
      [1, 'make the one that gains most', 'move'],
      [0, 'until no move gains anything', 'settled'],
    ];
  }
  return [
    [0, maxSweeps === 'none' ? 'repeat' : `repeat, at most ${maxSweeps} times`],
    [1, 'for each object i'],
    [2, `g ← the cluster where i ${model === 'min-sum' ? 'costs least' : 'adds least to W / n'}`],
    [2, 'if g is not i’s cluster, move i to g', 'move'],
    [0, 'until a whole sweep moves nothing', 'settled'],
  ];
}

const PAIRINGS = {
  iteration: 'if the pool holds ρ, draw an elite member',
  pair: 'take the next pair of elite members',
  shake: 'take a random clustering and the best',
  'by-hand': '',
};

const ENDS: Partial<Record<Settings['method'], string>> = {
  backward: 'start ← the better, guide ← the worse',
  'back-and-forward': 'start at the better, then at the worse',
};

function relinking(settings: Settings, kind: keyof typeof PAIRINGS): LineSpec[] {
  const { method, matchLabels, leaveEnds, truncate } = settings;
  const move = method === 'randomized' ? 'a cheap random move' : 'its cheapest move';
  const isMixed = walksFromBothEnds(method);
  return [
    [0, PAIRINGS[kind], 'pair', 'pool-too-small'],
    matchLabels && [0, 'rename its clusters to match ours', 'match'],
    [0, ENDS[method] ?? 'start ← the worse, guide ← the better', 'path-start'],
    [
      0,
      truncate < 1
        ? `for ${Math.round(truncate * 100)}% of the objects that differ`
        : 'while some object differs',
    ],
    [1, isMixed ? `the start makes ${move}` : 'make the cheapest move to the guide', 'from-start'],
    isMixed && [1, `the guide makes ${move}`, 'from-guide'],
    [
      0,
      leaveEnds ? 'take a point below both ends, or mid-path' : 'take the lowest point of the path',
      'path-end',
    ],
    method === 'back-and-forward' && [0, 'keep the better of the two points', 'compare'],
  ];
}

function regrouping(): LineSpec[] {
  return [
    [0, 'draw a cluster of the best or a near miss', 'condemn'],
    [0, 'its members join their cheapest others', 'dissolve'],
    [0, 'draw a dear cluster, and a heavy edge in it', 'single-out'],
    [0, 'split it at that edge', 'divide'],
    [0, 'improve by local search'],
    [0, 'keep it if it is a new best or near miss', 'missed'],
  ];
}

function pool(): LineSpec[] {
  return [
    [0, 'if full and all members are better: reject', 'too-poor'],
    [0, 'else if some member is within δ'],
    [1, 'if it beats all members: replace those', 'best'],
    [1, 'else reject', 'too-similar'],
    [0, 'else if there is room: add it', 'entered'],
    [0, 'else replace the most similar worse one', 'replaced'],
  ];
}

function keepingBest(): LineSpec[] {
  return [
    [0, 'if the local optimum beats the best', 'keep-best'],
    [1, 'best ← the local optimum'],
    [0, 'start again from nothing'],
  ];
}
