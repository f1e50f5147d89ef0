import { cpus } from 'node:os';
import { explain } from '../text/input-error.ts';
import { benchAblation } from './ablation.ts';
import { reproduceAccuracy } from './accuracy.ts';
import { benchAdvice } from './advice.ts';
import { benchAnswer } from './answer.ts';
import { withBrowser } from './browser.ts';
import { benchClusters } from './clusters.ts';
import { benchCommand } from './command.ts';
import { benchExplore } from './explore.ts';
import { benchKMeans } from './k-means.ts';
import { benchReading } from './reading.ts';
import { reproduce } from './reproduction.ts';
import { benchScale } from './scale.ts';
import { benchGrowth, benchPaths, benchSampling, benchSolver } from './solver.ts';
import { hasSumOfSquaresData, reproduceSumOfSquares } from './sum-of-squares.ts';
import { benchTune } from './tune.ts';
import { benchVerdict } from './verdict.ts';

const PARTS: Record<string, () => Promise<void> | void> = {
  solver: benchSolver,
  growth: benchGrowth,
  sampling: benchSampling,
  paths: benchPaths,
  kmeans: benchKMeans,
  verdict: benchVerdict,
  advice: benchAdvice,
  ablation: benchAblation,
  command: () => benchCommand(),
  explore: () => withBrowser(benchExplore),
  reading: () => withBrowser(benchReading),
  answer: () => withBrowser(benchAnswer),
  clusters: () => withBrowser(benchClusters),
  tune: () => withBrowser(benchTune),
  scale: () => withBrowser(benchScale),
};

const asked = process.argv.slice(2);
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
if (asked[0] === '--reproduce') {
  const folder = asked.at(1);
  await (folder && hasSumOfSquaresData(folder) ? reproduceSumOfSquares(folder) : reproduce(folder)).catch(
    (error: unknown) => fail(explain(error)),
  );
} else if (asked[0] === '--accuracy') {
  await reproduceAccuracy(asked.slice(1)).catch((error: unknown) => fail(explain(error)));
} else if (asked[0] === '--against') {
  benchCommand(asked.at(1));
} else if (asked.some((name) => !Object.hasOwn(PARTS, name))) {
  fail(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
} else {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    console.log(name);
    await PARTS[name]();
  }
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
