import type { ComponentProps } from 'react';

interface Props<Choice extends string> extends Omit<ComponentProps<'select'>, 'onChange'> {
  /** Names the control where no label element does. */
  label?: string;
  /** Each value and its name. A list's values are its places. */
  choices: Record<Choice, string> | readonly string[];
  value: Choice | number;
  onChange: (value: Choice) => void;
}

export function Select<Choice extends string>({ label, choices, onChange, ...rest }: Props<Choice>) {
  return (
    <select aria-label={label} onChange={(event) => onChange(event.target.value as Choice)} {...rest}>
      {Object.entries<string>(choices).map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}
