import { useMemo, useState } from 'react';
import type { Loaded } from '../../state/loader.ts';
import { useRun } from '../app.ts';
import { Button } from '../controls/Button.tsx';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import { ClassTable } from './ClassTable.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { FeaturePanel } from './FeaturePanel.tsx';
import { HeatMapPanel } from './heat-map/HeatMapPanel.tsx';
import { MapPanel } from './map/MapPanel.tsx';
import { ObjectTable } from './ObjectTable.tsx';
import { OtherWays } from './OtherWays.tsx';
import { Overview } from './Overview.tsx';
import { SilhouettePanel } from './SilhouettePanel.tsx';
import { SolutionBar } from './SolutionBar.tsx';
import { SweepPanel } from './SweepPanel.tsx';
import { useClustering, type Clustering } from './use-clustering.ts';
import { useCheck } from './use-repeats.ts';
import { VerdictPanel } from './VerdictPanel.tsx';
import './clusters.css';

export default function ClustersView({ loaded }: { loaded: Loaded }) {
  const { task, clustering } = useClustering(loaded);
  const { status, failure } = useRun();
  const [isExporting, setIsExporting] = useState(false);
  // While a new solution of the same data is on its way, the last one holds the panels' places, dimmed.
  const [last, setLast] = useState(clustering);
  if (clustering && clustering !== last) setLast(clustering);
  const isComing = task.status === 'busy' || (task.status === 'idle' && status === 'running');
  const shown = clustering ?? (isComing && last?.data === loaded.data ? last : undefined);

  return (
    <div className="scrolling-view clusters" aria-busy={isComing}>
      <SolutionBar loaded={loaded} clustering={clustering}>
        <Button look="primary" icon="download" disabled={!clustering} onClick={() => setIsExporting(true)}>
          Export
        </Button>
      </SolutionBar>
      {task.status !== 'idle' ? (
        <div className={shown ? 'floating' : undefined}>
          <TaskStatus
            task={task}
            doing={loaded.sample ? 'Placing every object' : 'Working out the clusters'}
          />
        </div>
      ) : (
        !shown && (
          <p className="placeholder">
            {isComing
              ? 'The clusters appear when the run ends. Cancel it to see the best so far.'
              : (failure ?? 'The run was cancelled before it found a solution.')}
          </p>
        )
      )}
      {shown && (
        <Panels
          loaded={loaded}
          clustering={shown}
          isStale={!clustering}
          onCloseExport={isExporting ? () => setIsExporting(false) : undefined}
        />
      )}
    </div>
  );
}

interface Props {
  loaded: Loaded;
  clustering: Clustering;
  isStale: boolean;
  /** Given while the export dialog is open. */
  onCloseExport?: () => void;
}

function Panels({ loaded, clustering, isStale, onCloseExport }: Props) {
  const checking = useCheck(loaded, clustering);
  const check = checking.answer;
  const { data, sample } = clustering;
  const stability = useMemo(() => {
    if (!check || !sample) return check?.stability.objects;
    const ofAll = new Float64Array(data.n).fill(NaN);
    sample.forEach((object, place) => (ofAll[object] = check.stability.objects[place]));
    return ofAll;
  }, [check, data, sample]);
  return (
    <div className={isStale ? 'panels stale' : 'panels'}>
      <VerdictPanel clustering={clustering} task={checking} />
      <Overview clustering={clustering} stability={check?.stability.clusters} />
      <MapPanel clustering={clustering} components={loaded.projection} />
      <SilhouettePanel clustering={clustering} />
      <FeaturePanel clustering={clustering} />
      <HeatMapPanel clustering={clustering} />
      {clustering.data.classes.map((classes, at) => (
        <ClassTable key={at} clustering={clustering} classes={classes} />
      ))}
      {clustering.settings.k > 1 && <OtherWays loaded={loaded} clustering={clustering} />}
      {loaded.solved.data.n > 2 && <SweepPanel loaded={loaded} clustering={clustering} />}
      <ObjectTable clustering={clustering} stability={stability} />
      {onCloseExport && (
        <ExportDialog
          source={loaded.source}
          report={{ ...clustering, check, stability }}
          onClose={onCloseExport}
        />
      )}
    </div>
  );
}
