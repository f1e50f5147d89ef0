import { cumsum, max } from 'd3';
import { useCallback, useMemo, useState, type MouseEvent } from 'react';
import type { FeatureProfile } from '../../../analysis/effects.ts';
import { unscaledValue, valueName } from '../../../data/data-set.ts';
import { formatCount, formatNumber, plural, shorten } from '../../../text/format.ts';
import { app, useInspection } from '../../app.ts';
import { inset } from '../../charts/Axis.tsx';
import { Canvas, type Paint } from '../../charts/Canvas.tsx';
import { paintImage } from '../../charts/paint-image.ts';
import type { Viewport } from '../../charts/plane.ts';
import { pointerIn, Svg } from '../../charts/Plot.tsx';
import { Tooltip } from '../../charts/Tooltip.tsx';
import type { Size } from '../../charts/use-size.ts';
import { useZoom } from '../../charts/Zoom.tsx';
import { CLASS_OFFSET } from '../legends.ts';
import { ObjectCard } from '../ObjectCard.tsx';
import type { Clustering } from '../use-clustering.ts';
import { binsOf, heatImage, stripImage, type Span } from './heat-image.ts';

export const MOST_STRIPS = 3;
const STRIP = 12;
const NAME_HEIGHT = 11;

interface Props {
  clustering: Clustering;
  rows: FeatureProfile[];
  size: Size;
  view: Viewport;
  onView: (view: Viewport) => void;
}

/** An axis zooms only until its cells are large enough to name, so a few objects stay in view beside thousands of genes. */
function spanOf(total: number, pixels: number, zoom: number, shift: number): Span {
  const count = Math.min(total, Math.max(Math.ceil(total / zoom), Math.floor(pixels / 14)));
  return { count, first: zoom > 1 ? Math.round((shift / (1 - zoom)) * (total - count)) : 0 };
}

export function HeatMap({ clustering, rows, size, view, onView }: Props) {
  const { data, order, assessment, titles } = clustering;
  const selection = useInspection((inspection) => inspection.selection);
  const classes = useMemo(() => data.classes.slice(0, MOST_STRIPS), [data]);
  const letters = size.width < 450 ? 12 : 20;
  const stripNames = ['cluster', ...classes.map(({ name }) => name)];

  const { area, across, down } = useMemo(() => {
    const longest = Math.max(
      8,
      max(rows, ({ feature }) => data.featureNames[feature].length)!,
    );
    const frame = inset(size, {
      left: 10 + 6.3 * Math.min(letters, longest),
      right: 0,
      top: 18 + STRIP * (1 + classes.length),
      bottom: 24,
    });
    return {
      area: frame,
      across: spanOf(data.n, frame.right - frame.left, view.k, view.x),
      down: spanOf(rows.length, frame.bottom - frame.top, view.k, view.y),
    };
  }, [data, rows, classes, letters, size, view]);
  const [cellWidth, cellHeight] = [
    (area.right - area.left) / across.count,
    (area.bottom - area.top) / down.count,
  ];

  const paint = useCallback<Paint>(
    (context, theme) => {
      const columns = binsOf(order, across, area.right - area.left);
      paintImage(
        context,
        heatImage(data, columns, binsOf(rows, down, area.bottom - area.top), theme.page),
        area,
      );
      const strip = (top: number, height: number, colourOf: (objects: number[]) => string) =>
        paintImage(context, stripImage(columns, colourOf), { ...area, top, bottom: top + height });
      strip(16, STRIP - 2, ([i]) => theme.cluster(assessment.labels[i]));
      classes.forEach(({ labels }, at) =>
        strip(16 + STRIP * (at + 1), STRIP - 2, ([i]) =>
          labels[i] < 0 ? theme.rule : theme.cluster(labels[i] + CLASS_OFFSET),
        ),
      );
      if (selection)
        strip(area.bottom + 2, 7, (objects) =>
          objects.some((i) => selection.has(i)) ? theme.ink : theme.page,
        );
    },
    [data, order, rows, classes, assessment, area, across, down, selection],
  );

  const [pointed, setPointed] = useState<[number, number]>();
  const svg = useZoom({ size, view, onChange: onView, canPan: () => true, isInScrollingView: true });
  const objectAt = (x: number) =>
    x >= area.left && x < area.right
      ? order[across.first + Math.floor((x - area.left) / cellWidth)]
      : undefined;
  const object = pointed && objectAt(pointed[0]);
  const row =
    pointed && pointed[1] >= area.top && pointed[1] < area.bottom
      ? rows[down.first + Math.floor((pointed[1] - area.top) / cellHeight)]
      : undefined;
  const xOf = (place: number) =>
    Math.max(area.left, Math.min(area.right, area.left + (place - across.first) * cellWidth));
  const ends = [0, ...cumsum(assessment.clusters, ({ members }) => members.length)].map(xOf);
  const part = ({ first, count }: Span, total: number) =>
    count < total ? `${formatCount(first + 1)}–${formatCount(first + count)} of ` : '';

  return (
    <>
      <Canvas size={size} paint={paint} />
      <Svg
        ref={svg}
        size={size}
        label={`Heat map of ${plural(data.n, 'object')} by ${plural(rows.length, 'feature')}, in order of cluster`}
        onPointerMove={(event) => setPointed(pointerIn(event, size))}
        onPointerLeave={() => setPointed(undefined)}
        onClick={(event: MouseEvent) =>
          app.inspection.select([objectAt(pointerIn(event, size)[0]) ?? []].flat())
        }
      >
        {ends.length < 60 && (
          <path
            d={ends
              .slice(1, -1)
              .map((x) => `M${x},16V${area.bottom}`)
              .join('')}
            stroke="var(--page)"
            strokeWidth={2}
          />
        )}
        {titles.map((title, cluster) => {
          const room = ends[cluster + 1] - ends[cluster];
          return (
            room > 14 && (
              <text key={cluster} className="ink" x={ends[cluster] + room / 2} y={11} textAnchor="middle">
                {room > 7 * title.length ? title : cluster + 1}
              </text>
            )
          );
        })}
        <g textAnchor="end" transform={`translate(${area.left - 5},0)`}>
          {stripNames.map((name, at) => (
            <text key={at} y={25 + STRIP * at}>
              {shorten(name, letters)}
            </text>
          ))}
          {selection && <text y={area.bottom + 10}>selected</text>}
          {cellHeight >= NAME_HEIGHT ? (
            rows.slice(down.first, down.first + down.count).map(({ feature }, at) => (
              <text key={feature} y={area.top + (at + 0.5) * cellHeight} dy="0.34em">
                {shorten(data.featureNames[feature], letters)}
              </text>
            ))
          ) : (
            <text transform={`translate(-4,${(area.top + area.bottom) / 2}) rotate(-90)`} textAnchor="middle">
              {part(down, rows.length) + plural(rows.length, 'feature')}
            </text>
          )}
        </g>
        <text x={(area.left + area.right) / 2} y={area.bottom + 21} textAnchor="middle">
          {part(across, data.n) + plural(data.n, 'object')}
        </text>
      </Svg>
      {object !== undefined && (
        <Tooltip at={pointed!} size={size}>
          <ObjectCard clustering={clustering} object={object} />
          {row &&
            `${shorten(valueName(data, row.feature), 48)}: ${formatNumber(unscaledValue(data, object, row.feature), 4)}`}
        </Tooltip>
      )}
    </>
  );
}
