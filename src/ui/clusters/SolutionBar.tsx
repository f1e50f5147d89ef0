import type { ReactNode } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { type Rival, RIVALS, rivalsFor } from '../../methods/methods.ts';
import type { Loaded } from '../../state/loader.ts';
import { clusterAgain } from '../../state/subset.ts';
import { nameOf } from '../../state/workspace.ts';
import { formatCount, formatFixed, formatObjective, plural, shorten } from '../../text/format.ts';
import { app, useWorkspaceStore, useInspection, useRun } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { FindBox } from './FindBox.tsx';
import { copyList } from './finding.ts';
import { rankedPool } from './use-clustering.ts';

/** Which solution is on show, its main figures, and the selection. */
export function SolutionBar({
  loaded,
  clustering,
  children,
}: {
  loaded: Loaded;
  clustering?: Clustering;
  children: ReactNode;
}) {
  const { shown, saved, selection } = useInspection();
  const pool = rankedPool(useRun((run) => run.result?.pool));
  const parent = useWorkspaceStore(({ workspaces, shown: own }) =>
    workspaces.find(({ id }) => id === own?.parent),
  );
  const about = loaded.sample ? '≈ ' : '';
  return (
    <div className="view-bar row wrap">
      <select
        aria-label="Solution"
        value={shown}
        onChange={({ target: { value } }) =>
          app.inspection.set({ shown: Number(value) || (value as 'best' | 'saved' | Rival) })
        }
      >
        <option value="best">The run’s best</option>
        {saved && <option value="saved">As saved</option>}
        {pool.length > 1 && (
          <optgroup label="Elite pool">
            {pool.map(({ objective }, at) => (
              <option key={at} value={at + 1}>
                Member {at + 1}: {formatObjective(objective)}
              </option>
            ))}
          </optgroup>
        )}
        <optgroup label="Other methods">
          {(Object.keys(RIVALS) as Rival[]).map((rival) => {
            const isPossible = rivalsFor(loaded.data).includes(rival);
            return (
              <option key={rival} value={rival} disabled={!isPossible}>
                {RIVALS[rival].name}
                {!isPossible && ' (needs features)'}
              </option>
            );
          })}
        </optgroup>
      </select>
      {clustering && (
        <p role="status" aria-label="This solution">
          Objective <strong>{about + formatObjective(clustering.assessment.objective)}</strong>, mean
          silhouette <strong>{about + formatFixed(clustering.assessment.silhouette, 3)}</strong>
        </p>
      )}
      <button className="link" onClick={() => app.viewer.show('explore')}>
        Watch how they were found
      </button>
      <div className="row wrap push">
        {clustering && <FindBox clustering={clustering} />}
        {children}
      </div>
      {(parent || (selection && clustering)) && (
        <div className="whole-line row wrap">
          {parent && (
            <Button icon="left" onClick={() => void app.workspaceStore.open(parent)}>
              Back to {shorten(nameOf(parent.source))}
            </Button>
          )}
          {selection && clustering && (
            <div className="row wrap push">
              <Button
                onClick={() =>
                  void copyList(
                    [...selection].map((i) => clustering.data.rows.ids[i]),
                    'id',
                  )
                }
              >
                Copy their ids
              </Button>
              <Button
                disabled={selection.size < 3}
                onClick={() =>
                  void clusterAgain(
                    app.workspaceStore,
                    app.jobs,
                    selection,
                    clustering.titles,
                    clustering.assessment.labels,
                  )
                }
              >
                Cluster them again
              </Button>
              <Button icon="close" onClick={() => app.inspection.select([])}>
                {plural(selection.size, 'object')} selected
              </Button>
            </div>
          )}
        </div>
      )}
      {clustering?.rival && !RIVALS[clustering.rival].isPeer && (
        <p className="whole-line muted">
          {RIVALS[clustering.rival].name} minimises another criterion, the{' '}
          {RIVALS[clustering.rival].criterion}: here {formatObjective(clustering.criterion!)}.
        </p>
      )}
      {loaded.sample && (
        <p className="whole-line notice">
          A random sample of {formatCount(loaded.sample.length)} of the {formatCount(loaded.data.n)} objects
          was solved, and each of the others joined the cluster where it costs least. Objectives, medoids and
          silhouettes are estimates.
        </p>
      )}
    </div>
  );
}
