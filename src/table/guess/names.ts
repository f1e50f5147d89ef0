// What a column's name says about it. Names are compared word by word, so “lipid” is no id and “ID2” a gene.

export function wordsOf(name: string): string[] {
  const spaced = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d#]+/gu) ?? [];
}

const list = (words: string) => new Set(words.split(' '));

const IDS = list(
  'id ids uuid identifier barcode accession rowid sampleid geneid patientid subjectid userid rownames',
);
const LIKE_IDS = list(
  'name names sample subject patient participant specimen individual animal mouse gene probe code number no nr num ' +
    'index idx row obs record case key well # entrez zip amostra muestra nome nombre codigo',
);
const PLAIN_CLASSES = list('class classes label labels classe clase klasse');
const CLASSES = list(
  'group cluster category type subtype species target diagnosis outcome condition treatment tissue genotype ' +
    'phenotype batch cultivar variety strain sex gender status grupo groupe gruppe especie categoria tipo',
);

/** “id”, “Sample ID”, “id_patient”, or pandas' name for a column without one. */
export function isIdName(name: string): boolean {
  const words = wordsOf(name);
  return IDS.has(words.at(-1) ?? '') || words[0] === 'id' || /^(unnamed: ?0|\.\.\.1)$/i.test(name);
}

/** A name that ids often have, but so may a measurement, such as “cell number”. */
export function mayBeIdName(name: string): boolean {
  return isIdName(name) || LIKE_IDS.has(wordsOf(name).at(-1) ?? '');
}

export function isPlainClassName(name: string): boolean {
  return PLAIN_CLASSES.has(wordsOf(name).join(''));
}

/** “class2”, “cell type”, “group_id”; not “group size”. */
export function isClassName(name: string): boolean {
  const words = wordsOf(name).map((word) => word.replace(/\d+$/, ''));
  const last = words.findLast((word) => !/^(|id|code|no|number|name)$/.test(word)) ?? '';
  return PLAIN_CLASSES.has(last) || CLASSES.has(last);
}

export function isDateName(name: string): boolean {
  return wordsOf(name).some((word) => /^(date|datetime|timestamp|datum|fecha|dob)$/.test(word));
}

export function isGeneName(name: string): boolean {
  return (
    wordsOf(name).some((word) =>
      /^(gene|genes|geneid|probe|probeset|symbol|transcript|otu|ensembl)$/.test(word),
    ) || name === 'ID_REF'
  );
}

/**
 * Names of the columns for a gene's position and length, which read-counting tools put before the samples.
 */
export function isLocusName(name: string): boolean {
  return /^(start|end|stop|(gene[ _]?)?length|pos|position)$/i.test(name);
}

/** A name that means the class and no trait: “species” or “cell type”, but not “root type” or “sex”. */
export function isOutcomeName(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? '';
  return (
    isClassName(name) &&
    (/^(cell ?)?type$/.test(wordsOf(name).join(' ')) ||
      !/^(type|status|sex|gender|genotype|category)$/.test(last))
  );
}

const ANNOTATIONS = list(
  'age grade stage sex gender bmi weight height survival os pfs dfs purity rin pmi ph passage score size depth dose ' +
    'time timepoint day days week weeks month months year years temperature batch replicate smoking smoker',
);

/** What is known of a sample rather than measured in it: “Tumour grade”, “Age (years)”; not the gene “age-1”. */
export function isAnnotationName(name: string): boolean {
  const bare = name.replace(/[[(].*/, '');
  return !/\d/.test(bare) && (isClassName(bare) || wordsOf(bare).some((word) => ANNOTATIONS.has(word)));
}

const NUMBERED =
  'batch|plot|block|plate|well|run|lane|slide|site|field|frame|image|object|event|replicate|rep|repeat|row|col|column|tray|cage|pot|tank|chip|wave|visit';
const DESIGN = new RegExp(
  `^(${[
    '(.+ )?(year|yr|ano|jahr)',
    `((bio|biological|tech|technical|sequencing|seq) )?(${NUMBERED})( (no|nr|num|id|index|idx|#))?`,
    '(batch|plot|block|plate|well|run|lane|slide|site|field|frame|image|object|replicate|rep|row|sample) number',
    '(batch|plot|block|plate|lane|replicate|rep)(no|id)',
    'number object number|image ?number|object ?number|operator|technician',
    '((row|sample|record|run|injection|acquisition|event) )?(index|idx|order)',
    '([xyz] )?(position|pos|location|centroid)( center| centre)?( [xyz])?( (px|um|µm|μm))?',
    '(.+ )?(center|centre|centroid|location) [xyz]( (px|um|µm|μm))?',
    '(acquisition|acq|injection) time|time of acquisition|timestamp',
    'metadata .+',
  ].join('|')})$`,
);

/** A name that says how, where or when something was measured, rather than what it is like. */
export function isDesignName(name: string): boolean {
  return DESIGN.test(wordsOf(name).join(' '));
}
