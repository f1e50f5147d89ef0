import { assess } from '../analysis/assessment.ts';
import { starvedPoolRemark } from '../methods/grasp/remarks.ts';
import { choice } from '../settings/field.ts';
import type { Preparation } from '../settings/preparation.ts';
import { isRival, RIVALS } from '../settings/rivals.ts';
import { checkSettings, SEARCH_FIELDS, type Settings } from '../settings/search.ts';
import { computeMatrix } from '../problem/dissimilarity.ts';
import { checkProvable, proveOptimum } from '../methods/exact/branch-and-bound.ts';
import { selectRows, type Features } from '../problem/features.ts';
import { MemoryError } from '../problem/kernel/kernel.ts';
import type { DissimilarityMatrix } from '../problem/matrix.ts';
import { runRival } from '../methods/rivals/rival.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { chooseSample, smallerSample } from '../problem/sampling.ts';
import { solve } from '../methods/grasp/search.ts';
import type { Labels } from '../problem/solution.ts';
import { formatCount, formatObjective } from '../text/format.ts';

const PROOF_SECONDS = 30;

export const METHOD_FLAG = choice({
  label: 'Method',
  help: `${SEARCH_FIELDS.method.help} kmeans and kmedians restart under the same stopping rules. exact is branch and bound, for --seconds or else ${PROOF_SECONDS}.`,
  choices: { ...SEARCH_FIELDS.method.choices, kmeans: '', kmedians: '', pam: '', exact: '' },
  initial: SEARCH_FIELDS.method.initial,
});

type Method = typeof METHOD_FLAG.initial;

interface Outcome {
  labels: Labels;
  objective: number;
  iterations: number;
  remarks: (string | undefined)[];
  /** Fields that only some runs add to the JSON. */
  extras: { criterion?: number; proved?: boolean; sample?: number };
}

/** Clusters all objects by a method, through a sample where they are too many. */
export function cluster(
  data: Features,
  sampleSize: Preparation['sampleSize'],
  settings: Settings,
  method: Method,
): Outcome & { timing: object } {
  const sample = chooseSample(data.n, sampleSize);
  const solved = sample ? selectRows(data, sample) : data;
  checkSettings(settings, solved.n);
  if (method === 'exact') checkProvable(solved.n);

  const began = performance.now();
  let matrix: DissimilarityMatrix;
  try {
    matrix = computeMatrix(solved, settings.metric);
  } catch (error) {
    const smaller = error instanceof MemoryError && smallerSample(solved.n);
    if (!smaller) throw error;
    return cluster(data, smaller, settings, method);
  }
  const ready = performance.now();
  let outcome = runMethod(solved, matrix, settings, method);
  if (sample) {
    const { labels, objective } = runToEnd(assess(data, { ...settings, labels: outcome.labels, sample }));
    const remark =
      `Solved a random sample of ${formatCount(sample.length)} of the ${formatCount(data.n)} objects, and gave each of ` +
      'the others the cluster where it costs least. The objective is an estimate.';
    outcome = {
      ...outcome,
      labels,
      objective,
      remarks: [remark, ...outcome.remarks],
      // A sample's optimum proves nothing about all the objects.
      extras: { ...outcome.extras, ...(method === 'exact' && { proved: false }), sample: sample.length },
    };
  }
  return { ...outcome, timing: { matrixMs: ready - began, searchMs: performance.now() - ready } };
}

function runMethod(
  features: Features,
  matrix: DissimilarityMatrix,
  settings: Settings,
  method: Method,
): Outcome {
  if (isRival(method)) {
    const { best, criterion, iterations } = runToEnd(runRival(method, features, matrix, settings));
    const remark = `${RIVALS[method].name} minimises the ${RIVALS[method].criterion}, here ${formatObjective(criterion)}.`;
    return { ...best, iterations, remarks: [remark], extras: { criterion } };
  }
  const { best, iterations, history } = solve(
    matrix,
    method === 'exact' ? settings : { ...settings, method },
  );
  if (method !== 'exact')
    return {
      ...best,
      iterations,
      remarks: [starvedPoolRemark(history, { ...settings, method })],
      extras: {},
    };

  const seconds = settings.seconds === 'none' ? PROOF_SECONDS : settings.seconds;
  const proof = proveOptimum(matrix, settings.k, best, seconds);
  const remark = proof.isProved
    ? undefined
    : `Not proved within ${seconds} s: this is the best solution found. --seconds allows more time.`;
  return { ...proof.best, iterations, remarks: [remark], extras: { proved: proof.isProved } };
}
