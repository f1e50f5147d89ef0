import type { Sentence } from '../../text/sentence.ts';

export function SentenceText({ sentence }: { sentence: Sentence }) {
  return sentence.map(({ text, isStrong }, at) => (isStrong ? <strong key={at}>{text}</strong> : text));
}
