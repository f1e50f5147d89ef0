import { range } from 'd3';
import { useDeferredValue, useMemo, useState } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { inOwnWords, nounsOf } from '../../data/nouns.ts';
import { formatCount, plural, shortenId } from '../../text/format.ts';
import { app, useInspection } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { clusterMark, Swatch } from '../charts/Legend.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Button } from '../controls/Button.tsx';
import { TableFrame } from '../controls/TableFrame.tsx';
import { type Heading, Table } from '../controls/Table.tsx';
import { columnsOf, MOST_FEATURE_COLUMNS, sortedBy, withStability } from './object-columns.ts';
import { ROW_HEIGHT, useDrawnRows } from './use-drawn-rows.ts';

export function ObjectTable({ clustering, stability }: { clustering: Clustering; stability?: Float64Array }) {
  const { original, data, assessment, titles } = clustering;
  const selection = useInspection((inspection) => inspection.selection);
  const feature = useInspection((inspection) => inspection.feature?.column);
  const [typed, setTyped] = useState('');
  const [isOnlySelected, setIsOnlySelected] = useState(false);
  const [sorting, setSorting] = useState<{ name: string; nth: number; isFalling: boolean }>();
  const query = useDeferredValue(typed.trim().toLowerCase());

  const own = useMemo(
    () => columnsOf({ original, data, assessment, titles }, feature),
    [original, data, assessment, titles, feature],
  );
  const columns = useMemo(() => withStability(own, stability), [own, stability]);
  const sorter = columns.filter(({ name }) => name === sorting?.name)[sorting?.nth ?? 0];
  const sorted = useMemo(() => (sorter ? sortedBy(sorter, data.n) : range(data.n)), [sorter, data]);
  const only = isOnlySelected ? selection : undefined;
  const rows = useMemo(() => {
    const searched = own.filter(({ value }) => !value);
    const found = sorted.filter(
      (i) =>
        (!only || only.has(i)) &&
        (query === '' || searched.some(({ text }) => text(i).toLowerCase().includes(query))),
    );
    return sorting?.isFalling ? found.reverse() : found;
  }, [sorted, sorting, own, query, only]);
  const { first, count, above, onScroll } = useDrawnRows(rows.length);
  const drawn = rows.slice(first, first + count);
  const minWidth = `${2 + 7.5 * columns.length}rem`;
  const headings = columns.map((column, at): Heading => {
    const { name } = column;
    const nth = columns.slice(0, at).filter((other) => other.name === name).length;
    const direction = column === sorter ? (sorting!.isFalling ? 'descending' : 'ascending') : undefined;
    const children = (
      <button title={name} onClick={() => setSorting({ name, nth, isFalling: direction === 'ascending' })}>
        {name}
      </button>
    );
    return { className: column.value ? undefined : 'text', 'aria-sort': direction, children };
  });

  return (
    <Figure
      title={inOwnWords('Objects', data)}
      className="full fitted"
      hasChart={false}
      controls={
        <>
          <span className="muted" role="status">
            {rows.length < data.n && `${formatCount(rows.length)} of `}
            {plural(data.n, nounsOf(data).object)}
          </span>
          {selection && (
            <Checkbox checked={isOnlySelected} onChange={setIsOnlySelected}>
              Only the selected
            </Checkbox>
          )}
          {query !== '' && <Button onClick={() => app.inspection.select(rows)}>Select these</Button>}
          <input
            type="search"
            aria-label="Search the objects"
            placeholder="Search ids and classes"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </>
      }
    >
      <TableFrame className="objects" label="All objects" onScroll={onScroll}>
        <Table headings={headings} aria-rowcount={rows.length + 1} style={{ minWidth }}>
          <tr aria-hidden style={{ height: above * ROW_HEIGHT }} />
          {drawn.map((object, at) => (
            <tr
              // A row that scrolls out is used again for one that scrolls in.
              key={(first + at) % count}
              aria-rowindex={first + at + 2}
              className={selection?.has(object) ? 'selected' : undefined}
              style={{ height: ROW_HEIGHT }}
            >
              <td className="text" title={data.rows.ids[object]}>
                <label>
                  <input
                    type="checkbox"
                    checked={selection?.has(object) ?? false}
                    onChange={() => app.inspection.toggle(object)}
                  />{' '}
                  {shortenId(data.rows.ids[object], 22)}
                </label>
              </td>
              {columns.slice(1).map(({ text, value }, place) => (
                <td key={place} className={value ? undefined : 'text'}>
                  {place === 0 ? (
                    <>
                      <Swatch mark={clusterMark(clustering.colours[assessment.labels[object]])} />{' '}
                      {text(object)}
                    </>
                  ) : (
                    text(object)
                  )}
                </td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (rows.length - above - count) * ROW_HEIGHT }} />
        </Table>
      </TableFrame>
      {!data.isMatrix && original.width > MOST_FEATURE_COLUMNS && (
        <p className="muted">
          {MOST_FEATURE_COLUMNS} of {plural(original.width, nounsOf(data).feature)}. Find any other in the box
          at the top.
        </p>
      )}
    </Figure>
  );
}
