import { mean, quantile, sort } from 'd3';
import { diversityOf } from '../methods/grasp/pool.ts';
import { difference } from '../problem/matching.ts';
import type { Lesson } from './lesson.ts';
import type { Scene } from './scene.ts';

const scene = (iteration: number, settings?: Scene['settings']): Scene => ({
  sample: 'scattered',
  settings: { k: 8, iterations: 50, postOptimize: false, ...settings },
  layout: 'landscape',
  iteration,
  beat: 'offer',
});

export const landscape: Lesson = {
  id: 'landscape',
  title: 'The landscape',
  about: 'The space of solutions, and what α and δ do in it.',
  slides: [
    {
      title: 'Each point is a whole clustering',
      text: 'These are the local optima of 16 iterations, near those that they resemble. The dashed lines are local search, and the solid one is this iteration’s path. Point at one to see it. The picture is a projection, so some neighbours are false.',
      scene: scene(16),
      pointAt: 'Stage',
    },
    {
      title: 'Why relinking works',
      text: 'The nearer a local optimum is to the best, the lower it tends to be. Good solutions share most of their clusters, so between two of them is a good place to look.',
      scene: scene(50),
      pointAt: 'Why this step',
      claims: {
        'the nearer half is lower': (lab) => {
          const { optima, best } = lab.run();
          const values = sort(optima, ({ labels }) => difference(labels, best.labels, lab.settings)).map(
            ({ objective }) => objective,
          );
          return mean(values.slice(0, values.length / 2))! < quantile(values.slice(values.length / 2), 0.25)!;
        },
      },
    },
    {
      title: 'Greed sees little',
      text: 'Fifty iterations with α = 1 have found all these optima.',
      scene: scene(50, { alpha: 1 }),
      pointAt: 'Stage',
      controls: ['alpha'],
      prediction: {
        question: 'How many will pure greed, α = 0, find?',
        choices: ['As many, but better ones', 'About half as many', 'One or two'],
        expected: 2,
        reveal: { settings: { alpha: 0 } },
        judge(lab) {
          const [greedy, random] = [0, 1].map((alpha) => lab.run({ alpha }).optima.length);
          return {
            right: greedy <= 2 ? 2 : greedy < 0.75 * random ? 1 : 0,
            because: `${greedy}, against ${random}. Greed builds the same solution every time, so there is nothing to relink. Raise α, and watch the landscape fill.`,
          };
        },
      },
    },
    {
      title: 'δ spreads the pool',
      text: 'With δ = 0 the ringed members of the pool huddle around the best. Raise δ to 8: they must then differ in more objects than that, and spread out. Raise it further, and few are left.',
      scene: scene(50, { delta: 0 }),
      pointAt: 'Stage',
      controls: ['delta'],
      claims: {
        'they spread': (lab) =>
          diversityOf(lab.run({ delta: 8 }).pool, 8)! > 1.25 * diversityOf(lab.run().pool, 8)!,
      },
    },
  ],
};
