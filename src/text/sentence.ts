/** Text with some parts stressed. It is never markup, so users' names are safe in it. */
export type Sentence = { text: string; isStrong?: boolean }[];

export function strong(text: string): Sentence {
  return [{ text, isStrong: true }];
}

/** A template tag that joins text, numbers and other sentences. */
export function say(pieces: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return pieces.flatMap((text, at) => {
    const value = values[at] ?? [];
    return [{ text }, ...(Array.isArray(value) ? value : [{ text: String(value) }])];
  });
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => part.text).join('');
}
