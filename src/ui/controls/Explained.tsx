import { Popover } from 'radix-ui';
import { GLOSSARY, splitAtTerms } from '../../text/glossary.ts';

/** A text whose technical terms can be pressed for their meaning, each at its first mention. */
export function Explained({ children }: { children: string }) {
  const pieces = splitAtTerms(children);
  return pieces.map((piece, at) =>
    at % 2 === 0 || pieces.indexOf(piece) < at ? (
      piece
    ) : (
      <Popover.Root key={at}>
        <Popover.Trigger className="term">{piece}</Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="popover"
            side="top"
            sideOffset={4}
            collisionPadding={8}
            aria-label={piece}
          >
            {GLOSSARY[piece]}
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    ),
  );
}
