import { mean } from 'd3';
import { formatObjective } from '../text/format.ts';
import type { Lesson } from './lesson.ts';
import type { Scene } from './scene.ts';

const scene = (iterations: number): Scene => ({
  sample: 'scattered',
  settings: { k: 8, method: 'grasp', iterations, seed: 2 },
  beat: 'keep-best',
});

export const restarts: Lesson = {
  id: 'restarts',
  title: 'Again and again',
  about: 'GRASP, and its lack of memory.',
  slides: [
    {
      title: 'Construct, improve, repeat',
      text: 'GRASP builds a solution with some chance in it, improves it, and starts over. In the chart each iteration falls from a ring to a dot, and the line is the best so far. Set the speed to an iteration a second and press Play.',
      scene: scene(30),
      pointAt: 'By iteration',
      claims: {
        'each iteration falls': (lab) =>
          lab.run().iterations.every(({ constructed, improved }) => improved! < constructed!),
      },
    },
    {
      title: 'Less and less for your time',
      text: 'Here are the first 10 iterations of a run of 200.',
      scene: scene(10),
      pointAt: 'By iteration',
      prediction: {
        question: 'Where will there be more new bests?',
        choices: ['In these 10', 'In the other 190'],
        expected: 0,
        reveal: { settings: { iterations: 200 } },
        judge(lab) {
          const bests = lab
            .run({ iterations: 200 })
            .iterations.flatMap(({ isNewBest }, at) => (isNewBest ? at : []));
          const early = bests.filter((at) => at < 10).length;
          return {
            right: 2 * early > bests.length ? 0 : 1,
            because: `${early} in the first 10, and ${bests.length - early} after. Of n independent tries, the last is the best with a chance of at most 1 in n.`,
          };
        },
      },
    },
    {
      title: 'No memory',
      text: 'By iteration 100 the search has seen many good solutions.',
      scene: scene(100),
      pointAt: 'By iteration',
      prediction: {
        question: 'Will the next 100 local optima be better on average?',
        choices: ['Yes, by over 1%', 'About the same'],
        expected: 1,
        reveal: { settings: { iterations: 200 } },
        judge(lab) {
          const { iterations } = lab.run({ iterations: 200 });
          const [early, late] = [0, 100].map((from) =>
            mean(iterations.slice(from, from + 100), ({ improved }) => improved)!,
          );
          return {
            right: late < 0.99 * early ? 0 : 1,
            because: `Their means are ${formatObjective(early)} and ${formatObjective(late)}. No iteration uses anything that an earlier one found. Path relinking is the remedy.`,
          };
        },
      },
    },
  ],
};
