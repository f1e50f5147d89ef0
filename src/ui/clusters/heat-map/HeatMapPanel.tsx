import { range, sort, sum } from 'd3';
import { Fragment, useMemo, useState } from 'react';
import { areTimes, CELL_SCALES, usualScale } from '../../../analysis/cell-scale.ts';
import { type FeatureProfile, FEW_ROWS, heatMapRows } from '../../../clustering/markers.ts';
import { MOST_LEAVES } from '../../../analysis/heat-order.ts';
import type { AnswerOf } from '../../../state/jobs.ts';
import { formatCount, formatList } from '../../../text/format.ts';
import { app, useInspection } from '../../app.ts';
import { Figure } from '../../charts/Figure.tsx';
import { BOX, Swatch } from '../../charts/Legend.tsx';
import { WHOLE_VIEW } from '../../charts/plane.ts';
import { Plot } from '../../charts/Plot.tsx';
import { Ramp } from '../../charts/Ramp.tsx';
import { ZoomButtons } from '../../charts/Zoom.tsx';
import { Select } from '../../controls/Select.tsx';
import { TaskStatus } from '../../controls/TaskStatus.tsx';
import { useSight } from '../../controls/use-sight.ts';
import { useJob } from '../../use-job.ts';
import type { Annotation } from '../annotations.tsx';
import { treesInputs } from '../panel-jobs.ts';
import type { PanelProps } from '../use-clustering.ts';
import { heatColours } from './heat-colours.ts';
import { MISSING } from './heat-image.ts';
import { HeatMap } from './HeatMap.tsx';
import { TrackPicker } from './TrackPicker.tsx';

const HELP =
  'Each column is an object, and each row a feature. Both trees are by average linkage: of each cluster’s objects under the chosen dissimilarity, and of the features under Pearson’s. ' +
  'Choose a linkage as the solution to see its whole tree, and drag its cut. Sorting alone makes blocks appear, also in noise, so they are no proof. Zoom in for names, also with Ctrl and the wheel.';

interface Props extends PanelProps {
  annotations: Annotation[];
  profiles: FeatureProfile[];
  /** The trees, if they need not be asked for. */
  computed?: AnswerOf<'trees'>;
}

export function HeatMapPanel({ clustering, annotations, profiles, computed }: Props) {
  const {
    original,
    data,
    settings: { metric },
    tree,
    sample,
  } = clustering;
  const [view, setView] = useState(WHOLE_VIEW);
  const which = useInspection((inspection) => inspection.heatRows);
  const chosenScale = useInspection((inspection) => inspection.heatScale);
  const scale = chosenScale ?? usualScale(data, metric);
  const colours = useMemo(() => heatColours({ data, original }, scale), [data, original, scale]);
  const tracks = useInspection((inspection) => inspection.tracks);
  const shown = useMemo(() => tracks.filter((track) => track < annotations.length), [tracks, annotations]);
  const strips = useMemo(() => shown.map((track) => annotations[track]), [shown, annotations]);

  const [sight, isSeen] = useSight();
  const rows = useMemo(() => heatMapRows(profiles, which), [profiles, which]);
  const task = useJob('trees', isSeen && !computed ? treesInputs(clustering, rows) : undefined);
  const answer = computed ?? task.answer;
  const trees = useMemo(
    () =>
      answer && {
        objects: tree ? [{ items: sample ?? range(data.n), tree }] : answer.objects,
        // Times are read in their own order.
        features: areTimes(data) ? { items: sort(rows), tree: [] } : answer.features,
      },
    [answer, data, rows, tree, sample],
  );
  const objectCount = sum(trees?.objects ?? [], ({ items }) => items.length);
  const thinning =
    trees &&
    [
      objectCount < data.n && `a sample of ${formatCount(objectCount)} of the ${formatCount(data.n)} objects`,
      which === 'few'
        ? `the ${FEW_ROWS} features that best tell the clusters apart`
        : data.width > MOST_LEAVES &&
          `the ${formatCount(MOST_LEAVES)} most variable of ${formatCount(data.width)} features`,
    ].filter((part) => part !== false);

  return (
    <Figure
      title="Heat map"
      className={`full heat ${Math.min(data.width, FEW_ROWS) > 12 || tree ? 'tallest' : 'tall'}`}
      hasChart={trees !== undefined}
      help={HELP}
      controls={
        <>
          {data.width > FEW_ROWS && (
            <Select
              label="Features in the heat map"
              choices={{ all: 'All features', few: 'The most distinctive' }}
              value={which}
              onChange={(heatRows) => app.inspection.set({ heatRows })}
            />
          )}
          <Select
            label="Colours of the heat map"
            choices={CELL_SCALES}
            value={scale}
            onChange={(heatScale) => app.inspection.set({ heatScale })}
          />
          {annotations.length > 0 && (
            <TrackPicker names={annotations.map(({ name }) => name)} shown={shown} />
          )}
          <ZoomButtons view={view} onChange={setView} />
        </>
      }
    >
      <div ref={sight} />
      {trees ? (
        <Plot>
          {(size) => (
            <HeatMap
              {...{ clustering, colours, strips, size, view }}
              objectTrees={trees.objects}
              featureTree={trees.features}
              onView={setView}
            />
          )}
        </Plot>
      ) : (
        <TaskStatus task={task} doing="Growing the trees" action="Draw it" />
      )}
      <div className="legends">
        <Ramp title={colours.title} ends={colours.ends} colourOf={colours.colourOf}>
          {colours.hasGaps && (
            <li>
              <Swatch mark={{ d: BOX, fill: MISSING }} /> missing
            </li>
          )}
        </Ramp>
        {strips.map(({ legend }, at) => (
          <Fragment key={at}>{legend}</Fragment>
        ))}
      </div>
      {thinning && thinning.length > 0 && <p className="muted">{`It shows ${formatList(thinning)}.`}</p>}
    </Figure>
  );
}
