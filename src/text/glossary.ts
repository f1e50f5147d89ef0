/**
 * Technical terms and their definitions. The page offers the definition wherever such a term appears in a
 * text.
 */
export const GLOSSARY: Record<string, string> = {
  RCL: 'The restricted candidate list: the heaviest edges, from which one is drawn at random. α sets how far down it reaches.',
  α: 'Alpha, from 0 to 1: how much chance there is in a construction. At 0 the heaviest edge is always cut.',
  ρ: 'Rho: how many solutions the elite pool must hold before relinking starts.',
  δ: 'Delta: to enter the elite pool, a solution must place more than this many objects differently from every member.',
  CRand:
    'The corrected Rand index: how well the clusters agree with known classes. It is 1 for full agreement and near 0 for chance.',
  GRASP:
    'Greedy randomised adaptive search procedure: construct a solution with some chance in it, improve it, and start again.',
  'elite pool': 'A few good and different solutions, which the search keeps to relink with.',
  'local optimum': 'A clustering that no move of a single object improves. A better one may exist.',
  silhouette: 'How much nearer an object is to its own cluster than to the next, from −1 to 1.',
  Wilcoxon:
    'A test for paired results. It gives p, how often chance alone would make their differences so one-sided.',
};

const TERM = new RegExp(`(?<![\\p{L}\\d])(${Object.keys(GLOSSARY).join('|')})(?![\\p{L}\\d])`, 'u');

/** Splits a text at glossary terms. The terms are the pieces at odd indices. */
export function splitAtTerms(text: string): string[] {
  return text.split(TERM);
}
