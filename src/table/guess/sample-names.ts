const ENDINGS = 'bam|sam|cram|cel|fastq|fq|txt|tsv|raw|mzml|gz';
/** The end of a file's name, with what the steps of a pipeline added to it. */
export const FILE_ENDING = new RegExp(
  String.raw`([._]?(Aligned|sorted\w*|dedup|out|counts?|${ENDINGS}))*\.(${ENDINGS})$`,
  'i',
);
const OTHER_ENDING = /\.(d|dia|wiff2?|mzxml|mzdata|cdf|mgf|htrms|sf|tab|results|idat)$/i;
/** Spectronaut, MZmine and Compound Discoverer number or mark their files. */
const MARKS = /^\[\d+\] |^datafile:| \(F\d+\)$/g;
/** A shorter part that all names share is kept, as the “sample” of `sample_a`. */
const SHORTEST_STEM = 10;

export function isSampleFile(name: string): boolean {
  return /^([A-Z]:|\.*)[\\/].+[\\/]/i.test(name) || withoutEnding(name) !== name;
}

function withoutEnding(name: string): string {
  return name.replace(OTHER_ENDING, '').replace(FILE_ENDING, '').replace(OTHER_ENDING, '');
}

/** Ever shorter forms of the samples' names. Each tells them apart as well as the one before. */
export function shortForms(names: string[]): string[][] {
  const areFiles = names.every((name) => isSampleFile(name.replace(MARKS, '')));
  const steps: ((names: string[]) => string[])[] = [
    (all) => all.map((name) => name.replace(MARKS, '')),
    (all) => all.map(withoutEnding),
    // Where each sample has a folder, the files may all have one name.
    (all) => withoutShared(all, 'end', /^[\\/]/),
    (all) => all.map((name) => name.replace(/^.*[\\/]/, '')),
    (all) => withoutShared(all, 'start', /[\\/]$/),
    (all) => withoutShared(all, 'end', new RegExp(String.raw`^[\s._-].{${SHORTEST_STEM - 1}}`)),
    (all) => {
      const rest = withoutShared(all, 'start', new RegExp(String.raw`.{${SHORTEST_STEM - 1}}[\s._-]$`));
      // Bare numbers would pass for places in the table.
      return rest.every((name) => /\p{L}/u.test(name)) ? rest : all;
    },
  ];
  const forms = [names];
  for (const step of areFiles ? steps : steps.slice(-2)) {
    const last = forms.at(-1)!;
    const next = step(last);
    const isUsable = !next.includes('') && new Set(next).size === new Set(last).size;
    if (isUsable && next.some((name, i) => name !== last[i])) forms.push(next);
  }
  return forms;
}

/** The names without the longest part that all have at one side, and that fits a pattern. */
function withoutShared(names: string[], side: 'start' | 'end', pattern: RegExp): string[] {
  const [first] = names;
  for (let length = first.length - 1; length > 0; length--) {
    const part = side === 'start' ? first.slice(0, length) : first.slice(-length);
    if (
      pattern.test(part) &&
      names.every((name) => (side === 'start' ? name.startsWith(part) : name.endsWith(part)))
    )
      return names.map((name) => (side === 'start' ? name.slice(length) : name.slice(0, -length)));
  }
  return names;
}
