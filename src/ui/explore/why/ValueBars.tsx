import { max } from 'd3';
import type { Frame } from '../../../replay/frame.ts';
import { formatObjective } from '../../../text/format.ts';
import { Bar } from './Bars.tsx';

/** The objective on show, beside the values that it is judged against. */
export function ValueBars({ frame: { trace, beat, step } }: { frame: Frame }) {
  const earlier = (type: string) => trace.beats.slice(0, step).find((each) => each.type === type)?.objective;
  const rows = Object.entries({
    'One cluster': earlier('graph'),
    Constructed: beat.type === 'filtered' ? undefined : earlier('constructed'),
    Now: beat.objective,
    'Filter’s limit': beat.type === 'filtered' ? beat.limit : undefined,
    'Best before': Number.isFinite(trace.best) ? trace.best : undefined,
  }).filter(
    (row): row is [string, number] =>
      row[1] !== undefined && (row[0] !== 'One cluster' || beat.type === 'constructed'),
  );
  const most = max(rows, ([, value]) => value)!;
  return (
    <>
      <ul className="bars roomy">
        {rows.map(([name, value]) => (
          <li key={name}>
            <Bar
              name={name}
              share={value / most}
              colour={name === 'Now' ? 'var(--hot)' : 'var(--muted)'}
              isStressed={name === 'Now'}
            >
              {formatObjective(value)}
            </Bar>
          </li>
        ))}
      </ul>
      <p className="muted">
        The objective is the total weight of the edges left inside clusters
        {trace.settings.model === 'k-groups' && ', each divided by its cluster’s size'}. Lower is better.
      </p>
    </>
  );
}
