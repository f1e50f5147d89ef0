import { type Classes, classesFrom } from '../side.ts';
import type { Remarks } from '../../table/remarks.ts';
import { plural, quote } from '../../text/format.ts';
import { InputError } from '../../text/input-error.ts';

/** A .cls file: the counts, then `#` and the class names, then a label for each sample. */
export function readCls(text: string, name: string, n: number, remarks: Remarks): Classes {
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
  const order = [...new Set(labels)];
  if (order.every((label) => names.includes(label))) return classesFrom('class', labels);

  // Other labels count the names, or stand for them in order of appearance. Programs differ in which they assume.
  const readings = [
    { how: 'by counting from 0', nameOf: (label: string) => names[Number(label)] },
    { how: 'in order of appearance, as GSEA does', nameOf: (label: string) => names[order.indexOf(label)] },
    { how: 'by counting from 1', nameOf: (label: string) => names[Number(label) - 1] },
  ];
  const { how, nameOf } = readings[order.includes('0') ? 0 : 1];
  for (const other of readings.filter((reading) => order.every(reading.nameOf))) {
    const label = order.find((each) => other.nameOf(each) !== nameOf(each));
    if (label === undefined) continue;
    remarks.notes.push(
      `The numbering in ${quote(name)} is ambiguous. Its labels were named ${how}, so ${label} is ${quote(nameOf(label) ?? label)}. Named ${other.how}, it would be ${quote(other.nameOf(label))}. To be sure, write the names in place of the numbers.`,
    );
    break;
  }
  return classesFrom(
    'class',
    labels.map((label) => nameOf(label) ?? label),
  );
}
