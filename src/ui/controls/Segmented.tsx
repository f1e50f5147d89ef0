import { useId } from 'react';

interface Props<Choice extends string> {
  label: string;
  choices: Record<Choice, string>;
  /** Missing while none applies. */
  value: Choice | undefined;
  onChange: (value: Choice) => void;
}

/** A few exclusive choices, all in view. */
export function Segmented<Choice extends string>({ label, choices, value, onChange }: Props<Choice>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(choices) as Choice[]).map((choice) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {choices[choice]}
        </label>
      ))}
    </div>
  );
}
