import type { HTMLAttributes } from 'react';

interface Props extends HTMLAttributes<HTMLDivElement> {
  label: string;
}

/** A table scrolls in this, so it needs a name and must be reachable by keyboard. */
export function TableFrame({ label, className = '', ...rest }: Props) {
  return (
    <div className={`table-frame ${className}`} tabIndex={0} role="group" aria-label={label} {...rest} />
  );
}
