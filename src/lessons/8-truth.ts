import { maxIndex } from 'd3';
import { membersOf } from '../problem/solution.ts';
import { formatFixed, formatList, formatObjective } from '../text/format.ts';
import type { Lesson, Scene } from './lesson.ts';

const BLOBS: Scene = { sample: 'unequal', settings: { k: 3 }, view: 'clusters' };

export const truth: Lesson = {
  id: 'truth',
  title: 'Lower is not truer',
  about: 'CRand, the bias to equal sizes, and the choice of dissimilarity.',
  slides: [
    {
      title: 'Three plain groups',
      text: 'The map is coloured by the groups that the points were drawn from: one of 80 and two of 10.',
      scene: { ...BLOBS, settings: { k: 1 }, isColouredByClass: true },
      pointAt: 'Map',
      claims: {
        '80, 10 and 10': ({ data }) =>
          membersOf(data.classes[0].labels, 3)
            .map(({ length }) => length)
            .join() === '80,10,10',
      },
      prediction: {
        question: 'Will the search find these three at k = 3?',
        choices: ['Yes', 'No'],
        expected: 1,
        reveal: { settings: { k: 3 }, isColouredByClass: false },
        judge(lab) {
          const { best, crand } = lab.run({ k: 3 });
          const sizes = membersOf(best.labels, 3).map(({ length }) => String(length));
          return {
            right: Number(crand < 0.99),
            because: `It makes clusters of ${formatList(sizes)}, and CRand is ${formatFixed(crand, 3)} instead of 1.`,
          };
        },
      },
    },
    {
      title: 'Whose fault?',
      text: 'Either the search missed the best solution, or the best solution is not the true one.',
      scene: BLOBS,
      pointAt: 'Overview',
      prediction: {
        question: 'Which has the lower objective?',
        choices: ['The true groups', 'The clusters found'],
        expected: 1,
        judge(lab) {
          const { best, objectiveOfClasses } = lab.run();
          return {
            right: Number(best.objective < objectiveOfClasses()),
            because: `The truth scores ${formatObjective(objectiveOfClasses())} and the clusters ${formatObjective(best.objective)}. Halving a cluster removes half of its edges, so the objective favours equal sizes. No better search could mend that.`,
          };
        },
      },
    },
    {
      title: 'What counts as alike?',
      text: 'On Iris, the Euclidean distance compares the flowers’ sizes, and the cosine only their proportions.',
      scene: { sample: 'iris', settings: { k: 3 }, view: 'clusters' },
      pointAt: 'Result',
      controls: ['metric'],
      prediction: {
        question: 'Which recovers the three species better?',
        choices: ['Euclidean', 'Cosine'],
        expected: 1,
        reveal: { settings: { metric: 'cosine' } },
        judge(lab) {
          const crands = (['euclidean', 'cosine'] as const).map((metric) => lab.run({ metric }).crand);
          return {
            right: maxIndex(crands),
            because: `CRand is ${formatFixed(crands[0], 3)} for the Euclidean distance and ${formatFixed(crands[1], 3)} for the cosine. Choose the dissimilarity before you tune the search.`,
          };
        },
      },
    },
  ],
};
