import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { Icon } from './Icon.tsx';

/** An explanation behind a small button, so that it works by touch and keyboard too. */
export function Help({ topic, children }: { topic: string; children: ReactNode }) {
  return (
    <Popover.Root>
      <Popover.Trigger className="help" aria-label={`About ${topic}`}>
        <Icon name="info" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover" side="right" collisionPadding={8} aria-label={topic}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
