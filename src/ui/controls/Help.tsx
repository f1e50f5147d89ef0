import { Popover } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { Icon } from './Icon.tsx';

/** An explanation behind a small button, so that it works by touch and keyboard too. */
export function Help({ topic, children }: { topic: string; children: ReactNode }) {
  const [dialog, setDialog] = useState<HTMLElement | null>(null);
  return (
    <Popover.Root>
      <Popover.Trigger
        className="help"
        onClick={(event) => setDialog(event.currentTarget.closest('dialog'))}
        aria-label={`About ${topic}`}
      >
        <Icon name="info" />
      </Popover.Trigger>
      {/* A modal dialog covers all that is outside it. */}
      <Popover.Portal container={dialog}>
        <Popover.Content className="popover" side="right" collisionPadding={8} aria-label={topic}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
