import { cross, range } from 'd3';
import { RIVALS, rivalsFor } from '../methods/methods.ts';
import { describeSetting, describeValue, SETTING_KEYS } from '../settings/describe.ts';
import { PROBLEM_KEYS } from '../settings/problem.ts';
import { SEARCH_FIELDS, type Settings } from '../settings/search.ts';
import { comparison, type Configuration, type Design, sweep } from './experiment.ts';
import { screening } from './screening.ts';

interface Question {
  title: string;
  about: string;
  design: (title: string, settings: Settings, data: { n: number; isMatrix?: boolean }) => Design;
}

const withRelinking = (settings: Settings): Settings =>
  settings.method === 'grasp' ? { ...settings, method: 'forward' } : settings;
const DIRECTIONS = (Object.keys(SEARCH_FIELDS.method.choices) as Settings['method'][]).filter(
  (method) => method !== 'grasp',
);

export const QUESTIONS = {
  matter: {
    title: 'Which settings matter?',
    about: 'Varies each setting in turn, and ranks them by their effect against the noise between seeds.',
    design: (title, settings, { n }) => screening(title, settings, n),
  },
  alpha: {
    title: 'Which α?',
    about: 'Eleven values from greedy to random, before and after local search.',
    design: (title, settings) =>
      sweep(title, settings, [{ key: 'alpha', values: range(11).map((tenths) => tenths / 10) }]),
  },
  pool: {
    title: 'How large a pool?',
    about: 'From one member to twenty. A small pool is better on average, a large one more varied.',
    design: (title, settings) =>
      sweep(title, withRelinking(settings), [{ key: 'poolSize', values: [1, 2, 3, 5, 10, 20] }]),
  },
  relinking: {
    title: 'Does relinking help?',
    about: 'Plain GRASP against relinking, with and without matching the clusters’ names.',
    design: (title, settings) =>
      comparison(title, [
        { name: 'Plain GRASP', settings: { ...settings, method: 'grasp' } },
        { name: 'Relinking', settings: { ...withRelinking(settings), matchLabels: true } },
        { name: 'Unmatched relinking', settings: { ...withRelinking(settings), matchLabels: false } },
      ]),
  },
  direction: {
    title: 'Which direction?',
    about: 'The five ways to walk between two solutions.',
    design: (title, settings) =>
      comparison(
        title,
        DIRECTIONS.map((method) => ({
          name: describeValue('method', method),
          settings: { ...settings, method },
        })),
      ),
  },
  rivals: {
    title: 'How does it compare with k-means?',
    about: 'Against k-means, k-medians, PAM and four linkages, each of which minimises something else.',
    design: (title, settings, data) =>
      comparison(title, [
        { name: 'GRASP', settings },
        ...rivalsFor(data)
          .filter((rival) => !RIVALS[rival].isPeer)
          .map((rival) => ({ name: RIVALS[rival].name, settings, rival })),
      ]),
  },
  peers: {
    title: 'How does it compare with its peers?',
    about: 'Against tabu search and simulated annealing on the same objective, at equal time.',
    design: (title, settings) => ({
      ...comparison(title, [
        { name: 'GRASP', settings },
        ...(['tabu', 'annealing'] as const).map((rival) => ({ name: RIVALS[rival].name, settings, rival })),
      ]),
      unit: 'seconds',
    }),
  },
  model: {
    title: 'Which model?',
    about:
      'Similar sizes or any sizes, directly or along paths. Their objectives differ, so pictures and CRand decide.',
    design: (title, settings) => comparison(title, modelsOf(settings)),
  },
  race: {
    title: 'Find good settings',
    about:
      'Races a dozen configurations, drops the clearly worse, and checks the winner against yours on fresh seeds.',
    design: (title, settings) => ({ title, kind: 'race', swept: [], configurations: raceEntrants(settings) }),
  },
} satisfies Record<string, Question>;

export type QuestionId = keyof typeof QUESTIONS;

export function designOf(
  id: QuestionId,
  settings: Settings,
  data: { n: number; isMatrix?: boolean },
): Design {
  const { title, design }: Question = QUESTIONS[id];
  return design(title, settings, data);
}

/** A name for some settings by how they differ from others. */
export function nameByDifference(settings: Settings, base: Settings): string {
  const changed = SETTING_KEYS.filter(
    (key) => ![...PROBLEM_KEYS, 'seed'].includes(key) && settings[key] !== base[key],
  );
  return changed.map((key) => describeSetting(key, settings[key])).join(', ');
}

/** The user's settings, and up to twelve others that combine α, direction and pool size in varied ways. */
function raceEntrants(current: Settings): Configuration[] {
  const others = range(12).map((at): Settings => {
    const alpha = (['random', 0.2, 1, 'reactive'] as const)[at % 4];
    return {
      ...current,
      alpha,
      method: DIRECTIONS[at % 5],
      poolSize: [10, 3, 20][at % 3],
      rho: 1,
      matchLabels: true,
      leaveEnds: true,
    };
  });
  const named = others.map((settings) => ({ name: nameByDifference(settings, current), settings }));
  return [{ name: 'Your settings', settings: current }, ...named.filter(({ name }) => name !== '')];
}

/** Both models, each directly and along paths. */
export function modelsOf(settings: Settings): Configuration[] {
  return cross([false, true], ['min-sum', 'k-groups'] as const, (paths, model) => ({
    name: `${describeValue('model', model)}${paths ? ', along paths' : ''}`,
    settings: { ...settings, model, paths },
  }));
}
