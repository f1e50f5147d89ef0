import { useMemo, useState } from 'react';
import type { Clustering } from '../../clustering/clustering.ts';
import { profileFeatures } from '../../clustering/markers.ts';
import type { Verdict } from '../../clustering/verdict/judge.ts';
import type { Classes } from '../../data/side.ts';
import type { Loaded } from '../../state/loader.ts';
import type { Annotation } from './annotations.tsx';
import { BordersPanel, hasValleys } from './BordersPanel.tsx';
import { ClassTable } from './ClassTable.tsx';
import { FeaturePanel } from './FeaturePanel.tsx';
import { HeatMapPanel } from './heat-map/HeatMapPanel.tsx';
import { ObjectTable } from './ObjectTable.tsx';
import { OtherWays } from './OtherWays.tsx';
import { panelsFor } from './panel-choice.ts';
import { ProfilesPanel } from './ProfilesPanel.tsx';
import { SilhouettePanel } from './SilhouettePanel.tsx';

interface Props {
  loaded: Loaded;
  clustering: Clustering;
  annotations: Annotation[];
  classes?: Classes;
  verdict?: Verdict;
  stability?: Float64Array;
}

/** What lies below the first screen, and so may be drawn after it. */
export function FurtherPanels({ loaded, clustering, annotations, classes, verdict, stability }: Props) {
  const { data, assessment, settings } = clustering;
  const profiles = useMemo(
    () => (data.isMatrix ? [] : profileFeatures(data, assessment.labels, assessment.clusters.length)),
    [data, assessment],
  );
  const { profilesPlace, hasHeatMap, hasMarkers } = panelsFor(data);
  const hasBorders = verdict ? hasValleys(verdict) : settings.k > 1;
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      {profilesPlace === 'first' && <ProfilesPanel clustering={clustering} className="full" />}
      {classes && (
        <ClassTable clustering={clustering} classes={classes} className={hasBorders ? 'narrow' : 'full'} />
      )}
      {hasBorders && (
        <BordersPanel clustering={clustering} verdict={verdict} className={classes ? 'wide' : 'full'} />
      )}
      {hasHeatMap && <HeatMapPanel {...{ clustering, annotations, profiles }} />}
      {hasMarkers && (
        <FeaturePanel clustering={clustering} className={profilesPlace === 'later' ? 'narrow' : 'full'} />
      )}
      {profilesPlace === 'later' && <ProfilesPanel clustering={clustering} className="wide" />}
      <ObjectTable clustering={clustering} stability={stability} />
      {settings.k > 1 && (
        <details
          className="full second-opinions"
          onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
        >
          <summary>Second opinions: other models, and silhouettes</summary>
          {isOpen && (
            <div className="panels">
              <OtherWays loaded={loaded} clustering={clustering} />
              <SilhouettePanel clustering={clustering} className="full" />
            </div>
          )}
        </details>
      )}
    </>
  );
}
