import { assess } from '../analysis/assessment.ts';
import { correctedRand } from '../analysis/crand.ts';
import { type DataSet, solvedPart } from '../data/data-set.ts';
import type { Outcome } from '../methods/method.ts';
import { checkMethod, runMethod } from '../methods/methods.ts';
import { Placement } from '../problem/placement.ts';
import { asPart } from '../problem/run-to-end.ts';
import { formatCount } from '../text/format.ts';
import { clusteringOf, type Report, withStrays } from './clustering.ts';
import { findLevels, type Level } from './levels.ts';
import { plan } from './plan.ts';
import { methodOf } from './recipe.ts';
import type { RecipeRequest } from './request.ts';
import type { Changes } from './start.ts';
import { describeStrays, type Stray } from './strays.ts';
import { describeBetterLevel, headlineText } from './verdict/headline.ts';
import { judge } from './verdict/judge.ts';
import { resample } from './verdict/stability.ts';

/** A report, with what only the command and the library tell. */
export interface Solved extends Report {
  /** As the search summed it, or through a sample, as estimated. */
  objective: number;
  isProved?: boolean;
  suggested?: Changes;
  /** The marked levels, best first, with labels for all objects. */
  offered?: Level[];
  notes: string[];
  timing: { matrixMs: number; searchMs: number };
}

/** From a data set and a request to the whole result. It yields the share done. */
export function* findClusters(
  original: DataSet,
  request: RecipeRequest,
  isChecked = false,
): Generator<number, Solved> {
  const { recipe, data, problem, suggested, notes, ...planned } = yield* asPart(
    0,
    0.15,
    plan(original, request, true),
  );
  const { settings } = recipe;
  checkMethod(methodOf(recipe), problem, settings);
  const began = performance.now();
  yield* asPart(0.15, 0.3, problem.build());
  const ready = performance.now();
  const end = isChecked ? 0.7 : 1;
  const { best, isProved, remark, ...found } = yield* asPart(
    0.3,
    end - 0.1,
    runWithProgress(methodOf(recipe), problem, settings),
  );
  const { sample } = problem;
  const marked = planned.levels?.marked.map((k) => planned.levels!.all.find((level) => level.k === k)!);
  // Only through a sample do the other levels have objects left to place.
  const toPlace = (sample && marked?.filter(({ k }) => k !== settings.k)) ?? [];
  const placed = new Map(
    toPlace.map(({ k, labels }) => [k, new Placement(problem, { ...settings, k }, labels)]),
  );
  const assessment = yield* asPart(
    end - 0.1,
    end,
    assess(problem, settings, best.labels, [...placed.values()]),
  );
  const offered = marked?.map(({ k, labels }) => ({
    k,
    labels: k === settings.k ? assessment.labels : (placed.get(k)?.labels ?? labels),
  }));
  const timing = { matrixMs: ready - began, searchMs: performance.now() - ready };

  const clustering = clusteringOf(
    { ...recipe, original, data, sample },
    { ...found, labels: best.labels, wasCutShort: settings.seconds !== 'none' },
    assessment,
  );
  const solved = solvedPart(data, problem);
  const levels =
    planned.levels ??
    (isChecked ? yield* asPart(end, 0.8, findLevels(problem, solved, settings.model)) : undefined);
  const { labels } = best;

  const verdict =
    levels &&
    (yield* asPart(
      Math.max(end, 0.8),
      Math.max(end, 0.85),
      judge({ original, data: solved, settings, labels, silhouette: assessment.silhouette, levels }),
    ));
  const stability = isChecked ? yield* asPart(0.85, 1, resample(problem, recipe, labels)) : undefined;
  const sampling =
    sample &&
    `Solved a random sample of ${formatCount(sample.length)} of the ${formatCount(data.n)} objects, and gave each of ` +
      'the others the cluster where it costs least. The objective is an estimate.';
  return {
    ...clustering,
    verdict,
    stability,
    levels,
    offered,
    objective: (sample ? assessment : best).objective,
    // A sample's optimum proves nothing about all the objects.
    isProved: isProved && !sample,
    suggested,
    notes: [
      ...notes,
      describeStrays(clustering.strays),
      sampling,
      remark,
      verdict && headlineText(verdict, data),
      verdict && describeBetterLevel(verdict),
    ].filter((note) => note !== undefined),
    timing,
  };
}

/** A search cannot know how long it will last, so its share only creeps toward 1. */
function* runWithProgress(...run: Parameters<typeof runMethod>): Generator<number, Outcome> {
  const rounds = runMethod(...run);
  for (let done = 1; ; done++) {
    const step = rounds.next();
    if (step.done) return step.value;
    yield done / (done + 100);
  }
}

/** What `solve --json` prints. A field that is undefined is left out there. */
export function resultOf(solved: Solved) {
  const {
    data,
    assessment,
    objective,
    iterations,
    notes,
    criterion,
    isProved,
    sample,
    verdict,
    stability,
    offered,
    suggested,
  } = solved;
  const all = withStrays(solved, assessment.labels);
  const numbered = (objects: Stray[]) => objects.map(({ cluster }) => cluster + 1);
  const [classes] = data.rows.classes;
  return {
    objects: all.length,
    features: data.isMatrix ? 0 : data.width,
    objective,
    ids: all.map(({ id }) => id),
    labels: numbered(all),
    crand: classes ? correctedRand(assessment.labels, classes.labels) : null,
    iterations,
    notes,
    criterion,
    proved: isProved,
    sample: sample?.length,
    setAside: data.aside?.rows.ids,
    check: verdict &&
      stability && { verdict: verdict.word, stability: stability.clusters.map((each) => each || 0) },
    levels: offered?.map(({ k, labels }) => ({ k, labels: numbered(withStrays(solved, labels)) })),
    suggested,
  };
}
