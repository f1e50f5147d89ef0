import { Popover } from 'radix-ui';
import { Button } from './Button.tsx';
import type { IconName } from './Icon.tsx';

/** A few actions behind one small button. */
export function Menu({
  label,
  icon,
  actions,
}: {
  label: string;
  icon: IconName;
  actions: Record<string, () => void>;
}) {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button look="quiet" icon={icon} label={label} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover menu" align="end" collisionPadding={8} aria-label={label}>
          {Object.entries(actions).map(([name, act]) => (
            <Popover.Close key={name} className="button quiet" onClick={act}>
              {name}
            </Popover.Close>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
