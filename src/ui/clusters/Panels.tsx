import { useMemo } from 'react';
import { type Clustering, stabilityOf } from '../../clustering/clustering.ts';
import { profileFeatures } from '../../clustering/markers.ts';
import { RIVALS } from '../../methods/methods.ts';
import { describeProblem } from '../../settings/describe.ts';
import type { Loaded } from '../../state/loader.ts';
import { useInspection } from '../app.ts';
import { Provenance } from '../charts/for-paper.ts';
import { annotationsOf } from './annotations.tsx';
import { ClassTable } from './ClassTable.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { FeaturePanel } from './FeaturePanel.tsx';
import { FoundFeature } from './FoundFeature.tsx';
import { HeatMapPanel } from './heat-map/HeatMapPanel.tsx';
import { MapPanel } from './map/MapPanel.tsx';
import { ObjectTable } from './ObjectTable.tsx';
import { OtherWays } from './OtherWays.tsx';
import { Overview } from './Overview.tsx';
import { panelsFor } from './panel-choice.ts';
import { ProfilesPanel } from './ProfilesPanel.tsx';
import { SilhouettePanel } from './SilhouettePanel.tsx';
import { SweepPanel } from './SweepPanel.tsx';
import { useCheck } from './use-repeats.ts';
import { VerdictPanel } from './VerdictPanel.tsx';

interface Props {
  loaded: Loaded;
  clustering: Clustering;
  isStale: boolean;
  /** Given while the export dialog is open. */
  onCloseExport?: () => void;
}

/** The panels, in the order of people's questions: is it real, who is where, what makes the difference, what else could it be. */
export function Panels({ loaded, clustering, isStale, onCloseExport }: Props) {
  const checking = useCheck(loaded, clustering);
  const check = checking.answer;
  const { data, assessment, settings, rival } = clustering;
  const feature = useInspection((inspection) => inspection.feature);
  const stability = useMemo(() => check && stabilityOf(clustering, check), [check, clustering]);
  const annotations = useMemo(() => annotationsOf(data), [data]);
  const profiles = useMemo(
    () => (data.isMatrix ? [] : profileFeatures(data, assessment.labels, assessment.clusters.length)),
    [data, assessment],
  );

  const hasClasses = data.rows.classes.length > 0;
  const { profilesPlace, hasHeatMap, hasMarkers } = panelsFor(data);
  const hasSweep = loaded.solved.data.n > 2;
  return (
    <Provenance value={describeProblem(data, settings, rival && RIVALS[rival].name)}>
      <div className={isStale ? 'panels stale' : 'panels'}>
        <VerdictPanel clustering={clustering} task={checking} />
        {profilesPlace === 'first' && (
          <ProfilesPanel clustering={clustering} profiles={profiles} className="full" />
        )}
        <div className="stack narrow">
          <Overview clustering={clustering} stability={check?.stability.clusters} />
          {feature && <FoundFeature clustering={clustering} feature={feature} />}
          {hasClasses ? <ClassTable clustering={clustering} /> : <SilhouettePanel clustering={clustering} />}
        </div>
        <MapPanel clustering={clustering} components={loaded.projection} annotations={annotations} />
        {hasHeatMap && <HeatMapPanel {...{ clustering, annotations, profiles }} />}
        {hasMarkers && (
          <FeaturePanel clustering={clustering} className={profilesPlace === 'later' ? 'narrow' : 'full'} />
        )}
        {profilesPlace === 'later' && (
          <ProfilesPanel clustering={clustering} profiles={profiles} className="wide" />
        )}
        <ObjectTable clustering={clustering} stability={stability} />
        {settings.k > 1 && <OtherWays loaded={loaded} clustering={clustering} />}
        {hasClasses && <SilhouettePanel clustering={clustering} />}
        {hasSweep && (
          <SweepPanel loaded={loaded} clustering={clustering} className={hasClasses ? 'wide' : 'full'} />
        )}
        {onCloseExport && (
          <ExportDialog
            loaded={loaded}
            report={{ ...clustering, check }}
            isChecking={checking.status === 'busy'}
            onClose={onCloseExport}
          />
        )}
      </div>
    </Provenance>
  );
}
