import { group, sort } from 'd3';
import { useMemo, useState } from 'react';
import { profileFeatures, type FeatureProfile } from '../../../analysis/effects.ts';
import { variancesOf } from '../../../data/spread.ts';
import { formatCount } from '../../../text/format.ts';
import { Figure } from '../../charts/Figure.tsx';
import { BOX, Legend } from '../../charts/Legend.tsx';
import { WHOLE_VIEW } from '../../charts/plane.ts';
import { Plot } from '../../charts/Plot.tsx';
import { ZoomButtons } from '../../charts/Zoom.tsx';
import { Select } from '../../controls/Select.tsx';
import { classLegend } from '../legends.ts';
import type { Clustering } from '../use-clustering.ts';
import { DEEPEST, HIGH, LOW } from './heat-image.ts';
import { HeatMap, MOST_STRIPS } from './HeatMap.tsx';

/** So many rows still have room for their names. */
const FEW = 20;

const SCALE = [
  { d: BOX, fill: LOW, label: `−${DEEPEST} or less` },
  { d: BOX, fill: 'var(--page)', stroke: 'var(--border)', label: 'its mean' },
  { d: BOX, fill: HIGH, label: `+${DEEPEST} or more` },
];

export function HeatMapPanel({ clustering }: { clustering: Clustering }) {
  const { data, assessment } = clustering;
  const [view, setView] = useState(WHOLE_VIEW);
  const [which, setWhich] = useState<'all' | 'few'>('all');
  const profiles = useMemo(() => {
    const sizes = assessment.clusters.map(({ members }) => members.length);
    return data.isMatrix
      ? []
      : sort(
          profileFeatures(data, assessment.labels, variancesOf(data), sizes),
          ({ explained }) => -explained,
        );
  }, [data, assessment]);
  const rows = useMemo(
    () => sort(which === 'few' ? inTurns(profiles).slice(0, FEW) : profiles, ({ peak }) => peak),
    [profiles, which],
  );

  return (
    <Figure
      title="Heat map"
      className="wide tall"
      hasChart={!data.isMatrix}
      help="Each column is an object, in order of cluster and silhouette. Each row is a feature, grouped by the cluster where it is highest. Sorting alone makes blocks appear, also in noise, so they are no proof. Ctrl and the wheel zooms."
      controls={
        !data.isMatrix && (
          <>
            {data.width > FEW && (
              <Select
                label="Features in the heat map"
                choices={{
                  all: `All ${formatCount(data.width)} features`,
                  few: `The ${FEW} most distinctive`,
                }}
                value={which}
                onChange={setWhich}
              />
            )}
            <ZoomButtons view={view} onChange={setView} />
          </>
        )
      }
    >
      {data.isMatrix ? (
        <p className="placeholder">
          A heat map needs features. The Matrix picture in Explore shows your dissimilarities by cluster.
        </p>
      ) : (
        <>
          <Plot>{(size) => <HeatMap {...{ clustering, rows, size, view }} onView={setView} />}</Plot>
          <Legend title="z-score of the feature" items={SCALE} />
          {data.classes.slice(0, MOST_STRIPS).map((classes, at) => (
            <Legend
              key={at}
              title={classes.name}
              most={12}
              items={classLegend(classes).map((item) => ({ ...item, d: BOX }))}
            />
          ))}
        </>
      )}
    </Figure>
  );
}

/** Each cluster's best feature, then each one's second best, and so on: else one distinct cluster takes all places. */
function inTurns(ranked: FeatureProfile[]): FeatureProfile[] {
  const turns = [...group(ranked, ({ peak }) => peak).values()].flatMap((own) =>
    own.map((profile, turn) => ({ profile, turn })),
  );
  return sort(turns, ({ turn }) => turn).map(({ profile }) => profile);
}
