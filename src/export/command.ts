import type { Upload } from '../data/read/read.ts';
import { flagWords } from '../settings/field.ts';
import { DEFAULT_PREPARATION } from '../settings/preparation.ts';
import { readingFlags } from '../settings/reading.ts';
import { DEFAULT_SETTINGS } from '../settings/search.ts';
import { shellWord } from '../text/format.ts';
import type { Report } from './report.ts';

/** The command that repeats a run. Without an upload, it reads the data as the page saves it. */
export function commandFor(report: Report, source: Upload | string): string {
  const { settings, preparation, rival, iterations, wasCutShort, data } = report;
  const { k, seed, ...rest } = {
    ...settings,
    method: rival ?? settings.method,
    // The clock would stop another machine elsewhere.
    ...(wasCutShort && { seconds: 'none', iterations }),
    ...(data.isMatrix
      ? { metric: DEFAULT_SETTINGS.metric, sampleSize: preparation.sampleSize }
      : preparation),
  };
  const defaults: Record<string, unknown> = { ...DEFAULT_SETTINGS, ...DEFAULT_PREPARATION };
  const changed = Object.entries(rest).filter(([key, value]) => value !== defaults[key]);
  const path = (name: string) => (name.startsWith('-') ? `./${name}` : name);
  const reading =
    typeof source === 'string'
      ? [path(source)]
      : [
          path(source.file.name),
          ...(source.cls ? ['--cls', path(source.cls.name)] : []),
          ...(source.annotations ? ['--annotations', path(source.annotations.name)] : []),
          ...readingFlags(source.options),
        ];
  const flags = [['k', k] as const, ['seed', seed] as const, ...changed].flatMap(([key, value]) =>
    flagWords(key, value),
  );
  return ['grasp-explorer', 'solve', ...reading, ...flags].map(shellWord).join(' ');
}
