import { useId, useState } from 'react';
import { Select } from '../controls/Select.tsx';

interface Props {
  label: string;
  names: string[];
  value: number;
  onChange: (feature: number) => void;
}

const MOST_LISTED = 200;

/** A list of the features, or where they are thousands, a box that suggests them as you type. */
export function FeatureSelect({ label, names, value, onChange }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  if (names.length <= MOST_LISTED)
    return (
      <Select label={label} choices={names} value={value} onChange={(place) => onChange(Number(place))} />
    );
  const wanted = (typed ?? '').toLowerCase();
  const matches = new Set(names.filter((name) => name.toLowerCase().includes(wanted)).slice(0, 40));
  return (
    <>
      <input
        type="text"
        aria-label={label}
        list={id}
        size={11}
        value={typed ?? names[value]}
        placeholder={names[value]}
        onFocus={() => setTyped('')}
        onBlur={() => setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          const feature = names.findIndex((name) => name.toLowerCase() === target.value.toLowerCase());
          if (feature >= 0) onChange(feature);
        }}
      />
      <datalist id={id}>
        {[...matches].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
