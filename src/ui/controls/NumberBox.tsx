import { useEffect, useRef, useState } from 'react';

interface Props {
  id: string;
  value: string;
  step: number | 'any';
  placeholder?: string;
  isInvalid: boolean;
  onCommit: (text: string) => void;
}

const TYPING_PAUSE_MS = 400;

/** A number that is taken when typing pauses, on Enter or on leaving the box. */
export function NumberBox({ value, isInvalid, onCommit, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);

  const finish = () => {
    clearTimeout(timer.current);
    if (draft !== undefined) onCommit(draft);
    setDraft(undefined);
  };
  return (
    <input
      {...rest}
      type="number"
      value={draft ?? value}
      aria-invalid={isInvalid && draft !== undefined}
      onChange={({ target: { value: text } }) => {
        setDraft(text);
        clearTimeout(timer.current);
        if (text !== '') timer.current = window.setTimeout(() => onCommit(text), TYPING_PAUSE_MS);
      }}
      onBlur={finish}
      onKeyDown={(event) => event.key === 'Enter' && finish()}
    />
  );
}
