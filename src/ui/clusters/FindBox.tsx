import { sort } from 'd3';
import { useId, useMemo, useState } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { find } from './finding.ts';

const MOST_OFFERED = 30;

/** One box for a feature, an id or a pasted list of ids. */
export function FindBox({ clustering }: { clustering: Clustering }) {
  const list = useId();
  const [typed, setTyped] = useState('');
  const { data, original } = clustering;
  const names = useMemo(
    () => [...new Set([...(data.isMatrix ? [] : original.columns.ids), ...data.rows.ids])],
    [data, original],
  );
  const offered = useMemo(() => {
    const wanted = typed.trim().toLowerCase();
    const matches = wanted === '' ? [] : names.filter((name) => name.toLowerCase().includes(wanted));
    return sort(matches, (name) => name.length).slice(0, MOST_OFFERED);
  }, [names, typed]);
  const submit = (text: string) => {
    find(clustering, text);
    setTyped('');
  };
  return (
    <>
      <input
        type="text"
        className="find"
        aria-label="Find a feature or ids"
        placeholder="Find a feature, or paste ids"
        list={list}
        value={typed}
        onChange={({ target, nativeEvent }) => {
          // A choice from the list comes as no kind of typing.
          const isChosen = ['insertReplacementText', undefined].includes(
            (nativeEvent as Partial<InputEvent>).inputType,
          );
          if (isChosen && offered.includes(target.value)) submit(target.value);
          else setTyped(target.value);
        }}
        onKeyDown={({ key }) => key === 'Enter' && typed.trim() !== '' && submit(offered[0] ?? typed)}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text/plain').trim();
          if (!/[\r\n\t]/.test(text)) return;
          event.preventDefault();
          submit(text);
        }}
      />
      <datalist id={list}>
        {offered.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
