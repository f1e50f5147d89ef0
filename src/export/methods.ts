import { version } from '../../package.json';
import { correctedRand } from '../analysis/crand.ts';
import { headlineText } from '../clustering/verdict/headline.ts';
import type { DataSet } from '../data/data-set.ts';
import { inOwnWords, nounsOf } from '../data/nouns.ts';
import { RIVALS } from '../methods/methods.ts';
import { NEIGHBOURS } from '../problem/neighbours.ts';
import { describeDissimilarity, describeSetting, OBJECTIVES, SETTING_KEYS } from '../settings/describe.ts';
import { DEFAULT_SETTINGS, regroupingStall } from '../settings/search.ts';
import { formatCount, formatList, formatInFull, plural } from '../text/format.ts';
import type { Report } from '../clustering/clustering.ts';

const PATHS = `: each object was joined to its ${NEIGHBOURS} nearest and to its neighbours in the minimum spanning tree, and a path’s length was the fourth root of the sum of its edges’ fourth powers`;

/** A paragraph for a paper's methods section. */
export function methodsParagraph(report: Report): string {
  const { data, original, settings, sample, assessment, poolRank } = report;
  const [classes] = data.rows.classes;
  const table = `${plural(original.n, nounsOf(data).object)}${data.isMatrix ? ' and their dissimilarities' : ` and ${plural(original.width, nounsOf(data).feature)}`}`;
  return [
    `The data (${original.name}) had ${table}.`,
    ...describePreparation(data),
    `Objects were compared by ${describeDissimilarity(settings, data)}${settings.paths ? PATHS : ''}.`,
    `The objects were partitioned into k = ${settings.k} clusters ${describeMethod(report)}`,
    sample &&
      `The search ran on a seeded random sample of ${formatCount(sample.length)} objects, and every other object joined the cluster where it added least to the objective, so the following objective and silhouette are estimates.`,
    `The ${poolRank ? `solution of rank ${poolRank} in the elite pool` : 'result'} has ${settings.model === 'min-sum' ? 'a within-cluster sum of dissimilarities' : 'a k-groups objective'} of ${formatInFull(assessment.objective)}`,
    `and a mean silhouette of ${assessment.silhouette.toFixed(3)}.`,
    classes &&
      `Its adjusted Rand index against ${classes.name} is ${correctedRand(assessment.labels, classes.labels).toFixed(3)}.`,
    report.levels?.marked.includes(settings.k) &&
      `This k is among the ${plural(report.levels.marked.length, 'level')} (${formatList(report.levels.marked.map(String))}) after which a further cluster lowers the objective much less.`,
    report.verdict &&
      `Neighbouring clusters were tested for a valley between them by a likelihood-ratio scan, and agreement with annotations by permutation (Westfall and Young, 1993). ${headlineText(report.verdict, data)}`,
    report.stability &&
      `Stability was measured on ${report.stability.halves} random halves of the objects (Hennig, 2007).`,
    `The software was GRASP Explorer ${version}, with seed ${settings.seed}.`,
  ]
    .filter((sentence) => typeof sentence === 'string')
    .map((sentence, at) => (at > 0 ? inOwnWords(sentence, data) : sentence))
    .join(' ');
}

export function describePreparation({ isMatrix, steps = [], scaling }: DataSet): string[] {
  return isMatrix || scaling ? steps : [...steps, 'Features were not scaled.'];
}

const SPELT_OUT = [
  'k',
  'model',
  'metric',
  'paths',
  'alpha',
  'method',
  'poolSize',
  'rho',
  'delta',
  'postOptimize',
  'seed',
  'iterations',
  'stall',
  'seconds',
];

function describeMethod({ rival, settings, iterations, wasCutShort, cut, wasInterrupted }: Report): string {
  if (rival)
    return `by ${RIVALS[rival].name}, which minimises the ${RIVALS[rival].criterion}${RIVALS[rival].isRestarted ? `, as the best of ${plural(iterations, 'start')}` : ''}.`;
  const { method, alpha, poolSize, rho, delta, postOptimize, stall } = { ...settings, ...cut };
  const isPlain = method === 'grasp';
  const others = SETTING_KEYS.filter(
    (key) => !SPELT_OUT.includes(key) && settings[key] !== DEFAULT_SETTINGS[key],
  ).map((key) => describeSetting(key, settings[key]));
  const isStalled = settings.iterations === 'none' && settings.target === 'none' && !wasCutShort;
  const sequel =
    wasInterrupted || (cut && postOptimize)
      ? `a post-optimisation that was stopped by ${cut ? 'the time limit' : 'hand'}`
      : postOptimize &&
        !isPlain &&
        `post-optimisation of the pool${regroupingStall(settings) > 0 ? ' and regrouping of the best solution' : ''}`;
  return [
    `by GRASP${isPlain ? '' : ` with ${method} path relinking`} (Frinhani, 2011), which minimised ${OBJECTIVES[settings.model]}${settings.model === 'k-groups' ? ' (k-groups; Li and Rizzo, 2017)' : ''},`,
    `with ${typeof alpha === 'number' ? `α = ${alpha}` : `${alpha} α`}${isPlain ? '' : ` and an elite pool of ${poolSize} (ρ = ${rho}, δ = ${delta})`}.`,
    `It ran for ${plural(iterations, 'iteration')}${isStalled ? `, ending after ${stall} without improvement` : ''}${sequel ? `, followed by ${sequel}` : ''}.`,
    others.length > 0
      ? `Other settings were at their defaults, except for ${formatList(others, others.length, 20)}.`
      : 'Other settings were at their defaults.',
  ].join(' ');
}
