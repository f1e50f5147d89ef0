import { type Classes, classesFrom } from '../side.ts';
import { plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';

/** A .cls file: the counts, then `#` and the class names, then a label for each sample. */
export function readCls(text: string, name: string, n: number): Classes {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const wordsOf = (line: string) => line.replace(/^\s*#/, '').trim().split(/\s+/);
  if (!/^\s*\d+\s+\d+/.test(lines[0] ?? '') || lines.length < 2) {
    throw new InputError(
      `${quote(name)} is no .cls file of classes: line 1 should give the numbers of samples and classes.`,
    );
  }
  const hasNames = lines[1].trim().startsWith('#');
  const names = hasNames ? wordsOf(lines[1]) : [];
  const labels = lines.slice(hasNames ? 2 : 1).flatMap(wordsOf);
  if (labels.length !== n) {
    throw new InputError(
      `${quote(name)} has classes for ${plural(labels.length, 'sample')}, but the table has ${plural(n, 'object')}.`,
    );
  }
  // Labels are the names themselves, or count them from 0, or stand for them in order of appearance.
  const order = [...new Set(labels)];
  const nameOf = (label: string) => {
    if (order.every((each) => names.includes(each))) return label;
    return names[order.includes('0') ? Number(label) : order.indexOf(label)] ?? label;
  };
  return classesFrom('class', labels.map(nameOf));
}
