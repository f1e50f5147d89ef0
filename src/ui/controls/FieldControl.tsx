import { useId, useState } from 'react';
import { parseField, type Field, type NumberField } from '../../settings/field.ts';
import { explain } from '../../text/input-error.ts';
import { Help } from './Help.tsx';
import { NumberBox } from './NumberBox.tsx';
import { Segmented } from './Segmented.tsx';
import { Select } from './Select.tsx';

type Value = Field['initial'];

interface Props<F extends Field> {
  field: F;
  value: F['initial'];
  /** May throw an InputError, whose message is then shown under the control. */
  onChange: (value: F['initial']) => void;
  /** Gives a number a slider, up to this value. Larger ones can still be typed. */
  sliderMax?: number;
}

const MOST_CHARACTERS_A_LINE = 29;

/** The control for a declared setting, with its name and help. */
export function FieldControl<F extends Field>({ field, value, onChange, sliderMax }: Props<F>) {
  const id = useId();
  const [error, setError] = useState<{ text: string; at: Value }>();
  const attempt = (read: () => Value) => {
    try {
      onChange(read());
      setError(undefined);
    } catch (failure) {
      setError({ text: explain(failure), at: value });
    }
  };
  const isInvalid = error?.at === value;

  const isLong =
    field.kind === 'text' ||
    (field.kind === 'choice' &&
      Object.values(field.choices).some((name) => name.length + field.label.length > MOST_CHARACTERS_A_LINE));

  return (
    <div className={isLong ? 'field long' : 'field'}>
      <span className="field-name">
        <label htmlFor={id}>{field.label}</label>
        <Help topic={field.label}>{field.help}</Help>
      </span>
      {field.kind === 'switch' && (
        <input
          id={id}
          type="checkbox"
          checked={value === true}
          onChange={(event) => attempt(() => event.target.checked)}
        />
      )}
      {field.kind === 'choice' && (
        <Select
          id={id}
          choices={field.choices}
          value={String(value)}
          onChange={(chosen) => attempt(() => chosen)}
        />
      )}
      {field.kind === 'text' && (
        <input
          key={String(value)}
          id={id}
          type="text"
          defaultValue={String(value)}
          placeholder="none"
          onBlur={({ target }) => target.value !== value && attempt(() => target.value.trim())}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      )}
      {field.kind === 'number' && <NumberControls {...{ id, field, value, sliderMax, isInvalid, attempt }} />}
      {isInvalid && (
        <p className="error-text" role="alert">
          {error.text}
        </p>
      )}
    </div>
  );
}

interface NumberProps {
  id: string;
  field: NumberField;
  value: Value;
  sliderMax?: number;
  isInvalid: boolean;
  attempt: (read: () => Value) => void;
}

function NumberControls({ id, field, value, sliderMax, isInvalid, attempt }: NumberProps) {
  const isNumber = typeof value === 'number';
  // A lone word, such as `none`, is an empty box. Several words are modes beside a fixed number.
  const empty = field.words.length === 1 ? field.words[0] : undefined;
  const modes = empty ? [] : field.words;
  const capitalised = (word: string) => [word, word[0].toUpperCase() + word.slice(1)];
  return (
    <>
      <NumberBox
        id={id}
        value={isNumber ? String(value) : ''}
        step={field.whole ? 1 : 'any'}
        placeholder={empty}
        isInvalid={isInvalid}
        onCommit={(text) =>
          attempt(() => (text === '' && empty ? empty : parseField(field, text, field.label)))
        }
      />
      {modes.length > 0 && (
        <Segmented
          label={`How to choose ${field.label}`}
          choices={Object.fromEntries(['fixed', ...modes].map(capitalised))}
          value={isNumber ? 'fixed' : String(value)}
          onChange={(mode) => attempt(() => (mode === 'fixed' ? (field.min + field.max) / 2 : mode))}
        />
      )}
      {sliderMax !== undefined && isNumber && (
        <input
          type="range"
          aria-label={field.label}
          min={field.min}
          max={Math.max(sliderMax, value)}
          step={field.whole ? 1 : 0.01}
          value={value}
          onChange={(event) => attempt(() => event.target.valueAsNumber)}
        />
      )}
    </>
  );
}
