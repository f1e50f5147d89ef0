import { useId, useMemo, useState } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { offersFor } from '../../data/look-up.ts';
import { nounsOf } from '../../data/nouns.ts';
import { find } from './finding.ts';

/** One box for a feature, an object or a pasted list of either, by id or by name. */
export function FindBox({ clustering }: { clustering: Clustering }) {
  const list = useId();
  const [typed, setTyped] = useState('');
  const { original } = clustering;
  const offered = useMemo(() => offersFor(original, typed), [original, typed]);
  const { object, feature } = nounsOf(original);
  const hasGenes = object === 'gene' || feature === 'gene';
  const submit = (text: string) => {
    find(clustering, text);
    setTyped('');
  };
  return (
    <>
      <input
        type="text"
        className="find"
        aria-label={hasGenes ? 'Find a gene or ids' : 'Find a feature or ids'}
        placeholder={hasGenes ? 'Find a gene, or paste a list' : 'Find a feature, or paste ids'}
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
    </>
  );
}
