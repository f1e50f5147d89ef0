/**
 * The kinds of cell. Numbers are told apart by the mark that they contain, which is the evidence for the
 * table's decimal mark.
 */
export const Form = {
  whole: 0,
  point: 1,
  comma: 2,
  /**
   * Ambiguous numbers such as 1.234 and 1,234, whose mark may be decimal or group thousands. `value` holds
   * the decimal reading until that is decided.
   */
  pointOrGroup: 3,
  commaOrGroup: 4,
  missing: 5,
  text: 6,
} as const;
export type Form = (typeof Form)[keyof typeof Form];

/**
 * Special ways to write a value: with a currency or per cent sign, as a limit (“<5”), with a spread (“1.2 ±
 * 0.3”), or as words for no signal (“Undetermined”, “<LOD”).
 */
export type Notation = 'sign' | 'limit' | 'spread' | 'undetected' | 'belowLimit';

export interface Cell {
  form: Form;
  value: number;
  /** Not optional, so that all cells have the same hidden class in the JavaScript engine, which is faster. */
  notation: Notation | undefined;
}

const MISSING =
  /^(|[?.*–—]|-{1,3}|n[./]?[ad]\.?|[+-]?nan|[-−](inf(inity)?|∞)|null|none|nil|missing|unknown|<na>|\\n|#(n\/a|na|nv|n\/d|div\/0!|value!|num!|ref!|null!|name\?))$/i;

const UNDETECTED = /^(undetermined|undet\.?|undetected|not detected|no (ct|cq|cp|amp\w*))$/i;
const BELOW_LIMIT = /^(< ?(l?lo[dq]|m?dl|lc|ld)|b[dq]l|blo?q|below (lod|loq|detection( limit)?))$/i;
const LIMIT = /^(?:[<>]=?|[≤≥])\s*([^<>≤≥]+)$/;
/** “1.2 ± 0.3”, perhaps with letters of significance; or “1.2 (0.3)”. */
const SPREAD =
  /^([^±(]+?)\s*(?:(?:±|\+\/?[-−])\s*[\d.,]+(?:e[+-]?\d+)?\s?[a-z*%]{0,4}|(?<=[.,]\d+\s*)\([\d.,]+\))$/i;

/** Squares of larger numbers would overflow. */
const LARGEST = 1e100;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO] = Array.from('-.,0', (each) => each.charCodeAt(0));

export function isMissing(text: string): boolean {
  return MISSING.test(text) || UNDETECTED.test(text) || BELOW_LIMIT.test(text);
}

export function holdsNumber({ form }: Cell): boolean {
  return form < Form.missing;
}

export function isNumber(text: string): boolean {
  return holdsNumber(readCell(text));
}

export function isText(text: string): boolean {
  return readCell(text).form === Form.text;
}

export function readCell(text: string): Cell {
  return readPlainNumber(text) ?? readIrregularCell(text);
}

/** Nearly all cells are digits with at most a minus and one mark. They are read digit by digit. */
export function readPlainNumber(text: string): Cell | undefined {
  const end = text.length;
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let markAt = -1;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + code - ZERO;
    else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = at;
    else return undefined;
  }
  if (first >= end || markAt === end - 1) return undefined;
  // Up to fifteen digits and a power of ten are both exact, so their quotient is rounded correctly.
  const decimals = markAt < 0 ? 0 : end - markAt - 1;
  const size =
    end - first <= 15 ? digits / POWERS_OF_TEN[decimals] : Number(text.slice(first).replace(',', '.'));
  if (size > LARGEST) return undefined;
  const mayGroup = decimals === 3 && markAt > first && markAt - first <= 3 && text.charCodeAt(first) !== ZERO;
  const form =
    markAt < 0
      ? Form.whole
      : (text.charCodeAt(markAt) === POINT ? Form.point : Form.comma) + (mayGroup ? 2 : 0);
  return { form: form as Form, value: first > 0 ? -size : size, notation: undefined };
}

const UNIT = /^([+-]?)(?:R?\$|[€£¥])\s?|\s?[%€]$/;
/**
 * Patterns of numbers, each with the thousands separator to remove and the form that it implies. Groups of
 * two digits are Indian usage.
 */
const GROUPED: [RegExp, RegExp, Form][] = [
  [/^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/, /,/g, Form.point],
  [/^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/, /\./g, Form.comma],
  [/^[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d*)?$/, /[\s'’]/g, Form.whole],
  [/^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+|(?<=[.,]\d*)d[+-]\d+)?$/i, /^$/, Form.whole],
];

function readIrregularCell(text: string): Cell {
  if (MISSING.test(text)) return { form: Form.missing, value: NaN, notation: undefined };
  if (isMissing(text))
    return { form: Form.missing, value: NaN, notation: UNDETECTED.test(text) ? 'undetected' : 'belowLimit' };
  const notNumber: Cell = { form: Form.text, value: NaN, notation: undefined };
  if (text.length > 120 || !/[\d０-９]/.test(text)) return notNumber;
  const [limit, mean] = [LIMIT.exec(text)?.[1], SPREAD.exec(text)?.[1]];
  if (limit ?? mean) {
    const cell = readCell(limit ?? mean!);
    return holdsNumber(cell) ? { ...cell, notation: limit ? 'limit' : 'spread' } : notNumber;
  }

  const signed = text
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)$/, '-$1');
  const bare = signed.replace(UNIT, '$1');
  const notation = bare === signed ? undefined : 'sign';
  const sign = bare.startsWith('-') ? -1 : 1;
  const unsigned = bare.replace(/^[+-]/, '');
  const simple = /^\d/.test(unsigned) ? readPlainNumber(unsigned) : undefined;
  if (simple) return { form: simple.form, value: sign * simple.value, notation };
  const match = GROUPED.find(([pattern]) => pattern.test(unsigned));
  if (!match) return notNumber;
  const plain = unsigned.replace(match[1], '');
  const value = Number(plain.replace(',', '.').replace(/d/i, 'e'));
  const form = plain.includes(',') ? Form.comma : plain.includes('.') ? Form.point : match[2];
  return value <= LARGEST ? { form, value: sign * value, notation } : notNumber;
}
