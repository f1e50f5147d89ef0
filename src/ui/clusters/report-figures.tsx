import type { Clustering } from '../../clustering/clustering.ts';
import { heatMapRows, profileFeatures } from '../../clustering/markers.ts';
import { RIVALS } from '../../methods/methods.ts';
import { describeProblem } from '../../settings/describe.ts';
import type { Loaded } from '../../state/loader.ts';
import { app } from '../app.ts';
import { drawOffScreen } from '../charts/off-screen.tsx';
import { annotationsOf } from './annotations.tsx';
import { FeaturePanel } from './FeaturePanel.tsx';
import { HeatMapPanel } from './heat-map/HeatMapPanel.tsx';
import { MapPanel } from './map/MapPanel.tsx';
import { panelsFor } from './panel-choice.ts';
import { scalingInputs, treesInputs, umapInputs } from './panel-jobs.ts';
import { ProfilesPanel } from './ProfilesPanel.tsx';
import { SilhouettePanel } from './SilhouettePanel.tsx';

/** The report's figures as SVG. They follow the user's choices, but not what the page has drawn so far. */
export async function reportFigures(
  loaded: Loaded,
  clustering: Clustering,
  signal: AbortSignal,
): Promise<string[]> {
  const { data, assessment, settings, rival } = clustering;
  const { map, heatRows } = app.inspection.state;
  const { profilesPlace, hasHeatMap, hasMarkers } = panelsFor(data);
  const annotations = annotationsOf(data);
  const profiles = data.isMatrix ? [] : profileFeatures(data, assessment.labels, assessment.clusters.length);
  const [trees, projection] = await Promise.all([
    hasHeatMap
      ? app.jobs.run('trees', treesInputs(clustering, heatMapRows(profiles, heatRows)), signal)
      : undefined,
    map === 'umap'
      ? app.jobs.run('umap', umapInputs(clustering), signal)
      : map === 'scaling'
        ? app.jobs.run('scaling', scalingInputs(clustering), signal)
        : undefined,
  ]);
  return drawOffScreen(
    <>
      <MapPanel {...{ clustering, annotations }} components={loaded.projection} computed={projection} />
      {hasHeatMap && <HeatMapPanel {...{ clustering, annotations, profiles }} computed={trees} />}
      {profilesPlace !== 'nowhere' && <ProfilesPanel {...{ clustering, profiles }} />}
      {hasMarkers && <FeaturePanel clustering={clustering} />}
      <SilhouettePanel clustering={clustering} />
    </>,
    describeProblem(data, settings, rival && RIVALS[rival].name),
  );
}
