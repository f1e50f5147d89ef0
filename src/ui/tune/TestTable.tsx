import { sort } from 'd3';
import type { Experiment } from '../../experiments/experiment.ts';
import { MEASURES, type Measure } from '../../experiments/measures.ts';
import type { PairTest } from '../../experiments/significance.ts';
import { formatP } from '../../experiments/conclusion.ts';
import { plural } from '../../text/format.ts';
import { Figure } from '../charts/Figure.tsx';

export function TestTable({
  experiment: { configurations },
  measure,
  tests,
}: {
  experiment: Experiment;
  measure: Measure;
  tests: PairTest[];
}) {
  const { sign } = MEASURES[measure];
  return (
    <Figure
      title="Wilcoxon tests"
      className="full fitted"
      hasChart={false}
      help={`Each pair is compared seed by seed. p is how often chance alone would give so one-sided a record. Holm’s correction allows for making ${plural(tests.length, 'test')}, and a corrected p under 0.05 counts as a difference. “No difference” means that none was shown, not that there is none.`}
    >
      <div className="table-frame" tabIndex={0} role="group" aria-label="Tests of each pair">
        <table className="table">
          <thead>
            <tr>
              <th className="text">First</th>
              <th className="text">Second</th>
              <th>
                Seeds: first {sign < 0 ? 'lower' : 'higher'} / equal / {sign < 0 ? 'higher' : 'lower'}
              </th>
              <th>p</th>
              <th>Corrected p</th>
              <th className="text">Verdict</th>
            </tr>
          </thead>
          <tbody>
            {sort(tests, ({ p }) => p).map(({ lower, higher, counts, p, correctedP, isSignificant }) => (
              <tr key={`${lower} ${higher}`}>
                {(sign < 0 ? [lower, higher] : [higher, lower]).map((each) => (
                  <td key={each} className="text">
                    {configurations[each].name}
                  </td>
                ))}
                <td>{counts.join(' / ')}</td>
                <td>{formatP(p)}</td>
                <td>{formatP(correctedP)}</td>
                <td className="text">
                  {isSignificant ? (
                    <strong>The first is {sign === 0 ? 'higher' : 'better'}</strong>
                  ) : (
                    'No difference'
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Figure>
  );
}
