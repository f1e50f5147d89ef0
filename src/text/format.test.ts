import { expect, test } from 'vitest';
import { shorten, shortenId } from './format.ts';

test('a label is never cut inside an emoji', () => {
  for (let most = 2; most < 20; most++)
    for (const cut of [shorten, shortenId]) {
      const text = cut('a🧬🧬🧬b🧬🧬🧬🧬🧬🧬🧬', most);
      expect(text).not.toMatch(/\p{Cs}/u);
      expect(text.length).toBeLessThanOrEqual(most);
    }
});
