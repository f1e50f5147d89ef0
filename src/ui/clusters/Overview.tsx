import { max } from 'd3';
import { withClusterName } from '../../state/workspace.ts';
import { formatCount, formatFixed, formatList, formatPercent, quote } from '../../text/format.ts';
import { app, useInspection, useWorkspace } from '../app.ts';
import { Figure } from '../charts/Figure.tsx';
import { clusterMark, Swatch } from '../charts/Legend.tsx';
import { clusterColour } from '../charts/palette.ts';
import { Explained } from '../controls/Explained.tsx';
import { rowsOf, type Clustering } from './use-clustering.ts';

/** More rows than this are no overview, and the summary can be exported in full. */
const MOST_ROWS = 200;

export function Overview({ clustering }: { clustering: Clustering }) {
  const { data, names, assessment } = clustering;
  const { clusters, objective, silhouette } = assessment;
  const selection = useInspection((inspection) => inspection.selection);
  const given = useWorkspace(({ clusterNames }) => clusterNames);
  const hidden = [...new Set(given.map(({ name }) => name))].filter((name) => !names.includes(name));
  const largest = max(clusters, ({ members }) => members.length)!;
  const dearest = max(clusters, ({ cost }) => cost)!;
  const bar = (share: number, cluster: number) => (
    <span className="share-bar" style={{ width: `${100 * share}%`, background: clusterColour(cluster) }} />
  );
  return (
    <Figure
      title="Overview"
      className="narrow fitted"
      hasChart={false}
      help="Type a name for a cluster, or click its mark to select its objects in every panel. The medoid is its most central object. A large share of the objective marks a large or loose cluster."
    >
      <div className="table-frame" tabIndex={0} role="group" aria-label="The clusters">
        <table className="table overview">
          <thead>
            <tr>
              <th className="text">Cluster</th>
              <th>Size</th>
              <th>Share of objective</th>
              <th>Silhouette</th>
              <th className="text">Medoid</th>
            </tr>
          </thead>
          <tbody>
            {clusters.slice(0, MOST_ROWS).map(({ members, cost, medoid, silhouette: own }, cluster) => {
              const selected = selection ? members.filter((i) => selection.has(i)).length : 0;
              const isAll = selected === members.length && selected === selection?.size;
              return (
                <tr key={cluster} className={selected > 0 ? 'selected' : undefined}>
                  <td className="text">
                    <div className="row">
                      <button
                        className="row"
                        aria-label={`Select cluster ${cluster + 1}`}
                        aria-pressed={isAll}
                        onClick={() => app.inspection.select(isAll ? [] : members)}
                      >
                        <Swatch mark={clusterMark(cluster)} /> {cluster + 1}
                      </button>
                      <input
                        key={`${names[cluster]} ${medoid}`}
                        type="text"
                        aria-label={`Name of cluster ${cluster + 1}`}
                        placeholder="name it"
                        maxLength={60}
                        defaultValue={names[cluster]}
                        onBlur={({ target }) =>
                          target.value !== names[cluster] &&
                          app.desk.edit((workspace) =>
                            withClusterName(workspace, rowsOf(clustering, members), target.value.trim()),
                          )
                        }
                        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
                      />
                    </div>
                  </td>
                  <td>
                    {selected > 0 && !isAll && `${formatCount(selected)} of `}
                    {formatCount(members.length)}
                    {bar(members.length / largest, cluster)}
                  </td>
                  <td>
                    {formatPercent(cost / objective || 0)}
                    {bar(cost / dearest || 0, cluster)}
                  </td>
                  <td>
                    {formatFixed(own, 2)}
                    {bar(Math.max(0, own), cluster)}
                  </td>
                  <td className="text" title={data.ids[medoid]}>
                    {data.ids[medoid]}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {clusters.length > MOST_ROWS && (
        <p className="muted">The first {MOST_ROWS} clusters. The exported summary has them all.</p>
      )}
      {hidden.length > 0 && (
        <p className="muted">
          No cluster here matches the one{hidden.length > 1 && 's'} you named {formatList(hidden.map(quote))}.
          A name comes back with its cluster.
        </p>
      )}
      <p className="muted">
        <Explained>{verdictOn(silhouette, clusters.length)}</Explained>
      </p>
    </Figure>
  );
}

/** Kaufman and Rousseeuw's rules of thumb. */
function verdictOn(silhouette: number, k: number): string {
  if (k === 1) return 'With one cluster there is nothing to compare, and the silhouette is 0 by convention.';
  const opening = `A mean silhouette of ${formatFixed(silhouette, 2)} usually means`;
  if (silhouette > 0.7) return `${opening} strong, well separated clusters.`;
  if (silhouette > 0.5) return `${opening} a reasonable structure.`;
  if (silhouette > 0.25) return `${opening} a weak structure: the clusters touch or overlap.`;
  return `${opening} little separation. With many features that is common even for real groups, so check them in other ways.`;
}
