import { type Format, matrixOfRows, wordsIn } from './format.ts';

/** A count, and then each name with its distances: a square or a triangle, whose rows may be wrapped. */
export const PHYLIP: Format = {
  name: 'PHYLIP’s format for distances',
  read({ text }) {
    const n = Number(/^\s*(\d+)[ \t]*[\r\n]/.exec(text.slice(0, 100))?.[1]);
    if (!(n > 2)) return undefined;
    const lines = text
      .trim()
      .split(/\r\n?|\n/)
      .slice(1)
      .filter((line) => line.trim() !== '');
    const isNumeral = (word: string) => /^-?[\d.]+(e[+-]?\d+)?$/i.test(word);
    const hasWordNames = !isNumeral(wordsIn(lines[0] ?? '')[0]);
    const [names, rows] = [[] as string[], [] as string[][]];
    for (const line of lines) {
      const words = line.includes('\t') ? line.trim().split(/\s*\t\s*/) : wordsIn(line);
      const isNew = lines.length === n || (hasWordNames ? !isNumeral(words[0]) : !/^\s/.test(line));
      // A name may have spaces in it.
      const nameEnd = isNew ? Math.max(1, 1 + words.findLastIndex((word) => !isNumeral(word))) : 0;
      if (isNew) [names[names.length], rows[rows.length]] = [words.slice(0, nameEnd).join(' '), []];
      for (const word of words.slice(nameEnd)) rows.at(-1)?.push(word);
    }
    const sheet = names.length === n && matrixOfRows(names, rows);
    // A count followed by n rows of n measurements looks the same, so a full square must begin its diagonal
    // with 0 or with two equal values.
    return sheet && (rows[0].length !== n || Number(rows[0][0]) === 0 || rows[0][0] === rows[1][1])
      ? { ...sheet, decimal: 'point' }
      : undefined;
  },
};
