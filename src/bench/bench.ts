import { cpus } from 'node:os';
import { withBrowser } from './browser.ts';
import { benchExplore } from './explore.ts';
import { benchReading } from './reading.ts';

const PARTS: Record<string, () => Promise<void> | void> = {
  explore: () => withBrowser(benchExplore),
  reading: () => withBrowser(benchReading),
};

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  await PARTS[name]();
}
