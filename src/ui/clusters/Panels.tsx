import { useEffect, useMemo, useRef, useState } from 'react';
import { hasProfiles } from '../../analysis/cell-scale.ts';
import { type Clustering, stabilityOf } from '../../clustering/clustering.ts';
import { profileFeatures } from '../../clustering/markers.ts';
import { RIVALS } from '../../methods/methods.ts';
import { describeProblem } from '../../settings/describe.ts';
import type { Loaded } from '../../state/loader.ts';
import { useInspection } from '../app.ts';
import { Provenance } from '../charts/for-paper.ts';
import type { Snapshot } from '../charts/snapshot.ts';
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

/** The figures of the report, in its order. */
const REPORTED = ['Map', 'Heat map', 'Profiles', 'What sets it apart', 'Silhouettes'] as const;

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

  const root = useRef<HTMLDivElement>(null);
  const [portraits] = useState(() => new Map<string, (() => Snapshot) | null>());
  const shared = (title: (typeof REPORTED)[number]) => ({
    clustering,
    handle: (take: (() => Snapshot) | null) => void portraits.set(title, take),
  });
  const latestCheck = useRef(check);
  useEffect(() => void (latestCheck.current = check));
  const gather = async () => {
    const busy = ['Verdict', ...REPORTED].map((title) => `[aria-label="${title}"] [aria-busy=true]`).join();
    do await new Promise((resolve) => setTimeout(resolve, 100));
    while (root.current?.querySelector(busy));
    // A chart is drawn a frame after it gets its room.
    await new Promise((resolve) => setTimeout(resolve, 200));
    return {
      figures: REPORTED.flatMap((title) => portraits.get(title)?.().svg ?? []),
      check: latestCheck.current,
    };
  };

  const hasClasses = data.rows.classes.length > 0;
  const profilesPlace = data.isMatrix || data.width < 3 ? 'nowhere' : hasProfiles(data) ? 'first' : 'later';
  const hasSweep = loaded.solved.data.n > 2;
  return (
    <Provenance value={describeProblem(data, settings, rival && RIVALS[rival].name)}>
      <div ref={root} className={isStale ? 'panels stale' : 'panels'}>
        <VerdictPanel clustering={clustering} task={checking} />
        {profilesPlace === 'first' && (
          <ProfilesPanel {...shared('Profiles')} profiles={profiles} className="full" />
        )}
        <div className="stack narrow">
          <Overview clustering={clustering} stability={check?.stability.clusters} />
          {feature && <FoundFeature clustering={clustering} feature={feature} />}
          {hasClasses ? (
            <ClassTable clustering={clustering} />
          ) : (
            <SilhouettePanel {...shared('Silhouettes')} />
          )}
        </div>
        <MapPanel {...shared('Map')} components={loaded.projection} annotations={annotations} />
        {!data.isMatrix && (
          <>
            <HeatMapPanel
              {...shared('Heat map')}
              {...{ annotations, profiles }}
              isNeeded={onCloseExport !== undefined}
            />
            {!(data.rows.areGenes && profilesPlace === 'first') && (
              <FeaturePanel
                {...shared('What sets it apart')}
                className={profilesPlace === 'later' ? 'narrow' : 'full'}
              />
            )}
          </>
        )}
        {profilesPlace === 'later' && (
          <ProfilesPanel {...shared('Profiles')} profiles={profiles} className="wide" />
        )}
        <ObjectTable clustering={clustering} stability={stability} />
        {settings.k > 1 && <OtherWays loaded={loaded} clustering={clustering} />}
        {hasClasses && <SilhouettePanel {...shared('Silhouettes')} />}
        {hasSweep && (
          <SweepPanel loaded={loaded} clustering={clustering} className={hasClasses ? 'wide' : 'full'} />
        )}
        {onCloseExport && (
          <ExportDialog
            source={loaded.source}
            report={{ ...clustering, check }}
            gather={gather}
            onClose={onCloseExport}
          />
        )}
      </div>
    </Provenance>
  );
}
