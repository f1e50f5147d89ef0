import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface Props extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet';
  icon?: IconName;
  /** Names a button that shows only its icon. */
  label?: string;
}

export function Button({ look, icon, label, className, children, ...rest }: Props) {
  const classes = ['button', look, label && 'icon-only', className].filter(Boolean).join(' ');
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
