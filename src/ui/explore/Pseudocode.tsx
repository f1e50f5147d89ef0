import type { Frame } from '../../replay/frame.ts';
import { pseudocode } from '../../replay/pseudocode.ts';
import { Explained } from '../controls/Explained.tsx';

export function Pseudocode({ frame }: { frame: Frame }) {
  return (
    <section className="pseudocode" aria-label="Algorithm">
      <h2>This phase</h2>
      <ol>
        {pseudocode(frame).map(({ text, depth, isLit }) => (
          <li
            key={text}
            aria-current={isLit ? 'step' : undefined}
            style={{ paddingLeft: `${0.4 + 0.7 * depth}rem` }}
          >
            <Explained>{text}</Explained>
          </li>
        ))}
      </ol>
    </section>
  );
}
