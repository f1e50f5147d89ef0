import { assess } from '../analysis/assessment.ts';
import { check } from '../clustering/verdict/check.ts';
import { describeCheck } from '../clustering/verdict/words.ts';
import { PROOF_SECONDS } from '../methods/exact/exact.ts';
import { checkMethod, isRival, METHODS, runMethod, type MethodId } from '../methods/methods.ts';
import type { Problem } from '../problem/problem.ts';
import { runToEnd } from '../problem/run-to-end.ts';
import { choice } from '../settings/field.ts';
import { SEARCH_FIELDS, type Settings } from '../settings/search.ts';
import { formatCount } from '../text/format.ts';
import { plainText } from '../text/sentence.ts';

type OtherMethod = Exclude<MethodId, 'grasp'>;
const OTHER_METHODS = Object.fromEntries(
  Object.entries(METHODS).flatMap(([id, { name }]) => (id === 'grasp' ? [] : [[id, name]])),
) as Record<OtherMethod, string>;

/** One flag names either a direction of the search or another method. */
export const METHOD_FLAG = choice({
  label: 'Method',
  help: `${SEARCH_FIELDS.method.help} kmeans, kmedians, tabu and annealing restart under the same stopping rules. exact is branch and bound, for --seconds or else ${PROOF_SECONDS}.`,
  choices: { ...SEARCH_FIELDS.method.choices, ...OTHER_METHODS },
  initial: SEARCH_FIELDS.method.initial,
});

/** Clusters all objects by a method, through a sample where they are too many. */
export function cluster(
  problem: Problem,
  given: Settings,
  method: typeof METHOD_FLAG.initial,
  isChecked = false,
) {
  const id = isOtherMethod(method) ? method : 'grasp';
  const settings: Settings = isOtherMethod(method) ? given : { ...given, method };
  checkMethod(id, problem, settings);
  const began = performance.now();
  runToEnd(problem.build());
  const ready = performance.now();
  const { best, iterations, criterion, isProved, remark } = runToEnd(runMethod(id, problem, settings));

  const { sample, features } = problem;
  const { labels, objective } = sample ? runToEnd(assess(problem, settings, best.labels)) : best;
  const sampling =
    sample &&
    `Solved a random sample of ${formatCount(sample.length)} of the ${formatCount(features.n)} objects, and gave each of ` +
      'the others the cluster where it costs least. The objective is an estimate.';
  const searchMs = performance.now() - ready;
  const checked = isChecked
    ? runToEnd(check(problem.solved, { settings, rival: isRival(id) ? id : undefined }, best.labels))
    : undefined;
  return {
    labels,
    objective,
    iterations,
    remarks: [sampling, remark, checked && plainText(describeCheck(checked))],
    // Only some runs add these to the JSON. A sample's optimum proves nothing about all the objects.
    extras: {
      criterion,
      proved: isProved && !sample,
      sample: sample?.length,
      check: checked && { verdict: checked.verdict, stability: checked.stability.clusters },
    },
    timing: { matrixMs: ready - began, searchMs },
  };
}

function isOtherMethod(name: string): name is OtherMethod {
  return Object.hasOwn(OTHER_METHODS, name);
}
