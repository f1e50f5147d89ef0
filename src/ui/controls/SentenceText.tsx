import type { Sentence } from '../../text/sentence.ts';
import { Explained } from './Explained.tsx';

export function SentenceText({ sentence }: { sentence: Sentence }) {
  return sentence.map(({ text, isStrong }, at) =>
    isStrong ? <strong key={at}>{text}</strong> : <Explained key={at}>{text}</Explained>,
  );
}
