import { spawnSync } from 'node:child_process';
import { median, range } from 'd3';
import { report } from './report.ts';
import { clouds, writeTable } from './tables.ts';

const TELL_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

/** The whole answer from the command. With the `cli.js` of an earlier build, the two take turns. The targets are for version 0.1.0. */
export function benchCommand(earlier?: string): void {
  for (const [n, width, most, pairs] of [
    // The median of nine pairs varies by 0.02, which is more than this one's margin.
    [3000, 2000, 0.75, 45],
    [8000, 20, 1, 9],
    [300, 5000, 1, 9],
  ]) {
    const table = writeTable(clouds(n, width));
    const builds = earlier ? ['dist/cli.js', earlier] : ['dist/cli.js'];
    const runs = range(earlier ? pairs : 9).map(() => builds.map((build) => solve(build, table)));
    const [now, before] = builds.map((_, at) => ({
      seconds: median(runs, (run) => run[at].seconds)!,
      megabytes: median(runs, (run) => run[at].megabytes)!,
    }));
    report(`solve --suggest --check on ${table}`, now.seconds, 's');
    report('  peak memory', Math.round(now.megabytes), 'MB');
    if (!earlier) continue;
    // A machine's speed drifts, so each run is compared with the one next to it.
    const ratio = median(runs, ([own, other]) => own.seconds / other.seconds)!;
    report('  time over that of the earlier build', ratio, '×', { most });
    report('  peak memory over that of the earlier build', now.megabytes / before.megabytes, '×', {
      most: 1,
    });
  }
}

function solve(build: string, table: string) {
  const began = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', TELL_MEMORY, build, 'solve', table, '--suggest', '--check', '--json'],
    { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
  );
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - began) / 1000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
  };
}
