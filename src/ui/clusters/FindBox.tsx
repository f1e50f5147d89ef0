import { useId, useMemo, useState } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { offersFor } from '../../data/look-up.ts';
import { inOwnWords, nounsOf } from '../../data/nouns.ts';
import { describeNoMatch, find } from './finding.ts';

/** One box for a feature, an object or a pasted list of either, by id or by name. */
export function FindBox({ clustering }: { clustering: Clustering }) {
  const list = useId();
  const [typed, setTyped] = useState('');
  const { original } = clustering;
  const offered = useMemo(() => offersFor(original, typed), [original, typed]);
  const noMatch = offered.length === 0 && describeNoMatch(original, typed);
  const { object, feature } = nounsOf(original);
  const hasGenes = object === 'gene' || feature === 'gene';
  const [label, placeholder] = original.isMatrix
    ? ['Find an object or ids', 'Find an object, or paste ids'].map((text) => inOwnWords(text, original))
    : hasGenes
      ? ['Find a gene or ids', 'Find a gene, or paste a list']
      : ['Find a feature or ids', 'Find a feature, or paste ids'];
  const submit = (text: string) => {
    find(clustering, text);
    setTyped('');
  };
  return (
    <div className="find">
      <input
        type="text"
        aria-label={label}
        placeholder={placeholder}
        list={list}
        value={typed}
        onChange={({ target, nativeEvent }) => {
          // A choice from the list comes as no kind of typing.
          const isChosen = ['insertReplacementText', undefined].includes(
            (nativeEvent as Partial<InputEvent>).inputType,
          );
          if (isChosen && offered.some(({ word }) => word === target.value)) submit(target.value);
          else setTyped(target.value);
        }}
        onKeyDown={({ key }) =>
          key === 'Enter' && typed.trim() !== '' && submit(offered.at(0)?.word ?? typed)
        }
        onPaste={(event) => {
          const text = event.clipboardData.getData('text/plain').trim();
          if (!/[\r\n\t]/.test(text)) return;
          event.preventDefault();
          submit(text);
        }}
      />
      <datalist id={list}>
        {offered.map(({ word, about }) => (
          <option key={word} value={word} label={about} />
        ))}
      </datalist>
      <div role="status" aria-label="Matches">
        {noMatch && <p className="tooltip">{noMatch}</p>}
      </div>
    </div>
  );
}
