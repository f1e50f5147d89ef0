import { cumsum, max, pairs, range, scaleLinear } from 'd3';
import { type MouseEvent, useCallback, useMemo, useState } from 'react';
import { type Branching, inOrder } from '../../../analysis/heat-order.ts';
import type { Clustering } from '../../../clustering/clustering.ts';
import { originalValue, unscaledValue, valueName } from '../../../data/data-set.ts';
import { formatCount, formatNumber, plural, shorten, shortenId } from '../../../text/format.ts';
import { app, useInspection } from '../../app.ts';
import { LeftAxis, ticksOf } from '../../charts/Axis.tsx';
import { Canvas, type Paint } from '../../charts/Canvas.tsx';
import { paintImage } from '../../charts/paint-image.ts';
import { isInside, type Viewport } from '../../charts/plane.ts';
import { pointerIn, Svg } from '../../charts/Plot.tsx';
import { Tooltip } from '../../charts/Tooltip.tsx';
import type { Size } from '../../charts/use-size.ts';
import { useZoom } from '../../charts/Zoom.tsx';
import type { Annotation } from '../annotations.tsx';
import { ObjectCard } from '../ObjectCard.tsx';
import { Cut } from './Cut.tsx';
import type { HeatColours } from './heat-colours.ts';
import { binsOf, heatImage, type Span, stripImage } from './heat-image.ts';
import { layOut, STRIP } from './heat-layout.ts';
import { treePath } from './tree-path.ts';

interface Props {
  clustering: Clustering;
  /** One for each cluster, or a hierarchical rival's one. */
  objectTrees: Branching[];
  featureTree: Branching;
  colours: HeatColours;
  strips: Annotation[];
  size: Size;
  view: Viewport;
  onView: (view: Viewport) => void;
}

export function HeatMap({
  clustering,
  objectTrees,
  featureTree,
  colours,
  strips,
  size,
  view,
  onView,
}: Props) {
  const { original, data, assessment, titles, tree, settings } = clustering;
  const { labels } = assessment;
  const selection = useInspection((inspection) => inspection.selection);
  const objects = useMemo(() => objectTrees.flatMap(inOrder), [objectTrees]);
  const features = useMemo(() => inOrder(featureTree), [featureTree]);
  const stripNames = useMemo(() => ['cluster', ...strips.map(({ name }) => name)], [strips]);
  const { area, across, down, treeBottom, stripsTop, letters, idLetters, hasFeatureNames } = useMemo(
    () =>
      layOut(
        {
          objectNames: objects.map((i) => data.rows.ids[i]),
          featureNames: features.map((f) => data.columns.ids[f]),
          stripNames,
          isWholeTree: tree !== undefined,
        },
        size,
        view,
      ),
    [data, objects, features, stripNames, tree, size, view],
  );
  const x = useMemo(
    () => scaleLinear([across.first, across.first + across.count], [area.left, area.right]).clamp(true),
    [across, area],
  );
  const y = useMemo(
    () => scaleLinear([down.first, down.first + down.count], [area.top, area.bottom]).clamp(true),
    [down, area],
  );
  const heights = useMemo(
    () =>
      scaleLinear([0, 1.05 * (max(objectTrees, (each) => each.tree.at(-1)?.height) || 1)], [treeBottom, 4]),
    [objectTrees, treeBottom],
  );
  const branches = useMemo(() => {
    const starts = [0, ...cumsum(objectTrees, ({ items }) => items.length)];
    const widths = scaleLinear([0, featureTree.tree.at(-1)?.height || 1], [area.left - 2, 1]);
    return [
      ...objectTrees.map((each, at) => treePath(each.tree, (place) => x(starts[at] + place + 0.5), heights)),
      treePath(featureTree.tree, (place) => y(place + 0.5), widths, true),
    ].join('');
  }, [objectTrees, featureTree, area, x, y, heights]);

  const paint = useCallback<Paint>(
    (context, theme) => {
      const { a: density } = context.getTransform();
      const columns = binsOf(objects, across, density * (area.right - area.left));
      paintImage(
        context,
        heatImage(
          columns,
          binsOf(features, down, density * (area.bottom - area.top)),
          colours.shareOf,
          colours.colourOf,
        ),
        area,
      );
      const strip = (top: number, height: number, colourOf: (merged: number[]) => string) =>
        paintImage(context, stripImage(columns, colourOf), { ...area, top, bottom: top + height });
      strip(stripsTop, STRIP - 2, ([i]) => theme.cluster(clustering.colours[labels[i]]));
      strips.forEach(({ shades, marks }, at) =>
        strip(stripsTop + STRIP * (at + 1), STRIP - 2, ([i]) => shades[marks[i]]),
      );
      if (selection)
        strip(area.bottom + 1, 5, (merged) =>
          merged.some((i) => selection.has(i)) ? theme.ink : theme.page,
        );
    },
    [
      objects,
      features,
      colours,
      strips,
      labels,
      clustering.colours,
      area,
      across,
      down,
      stripsTop,
      selection,
    ],
  );

  const [pointed, setPointed] = useState<[number, number]>();
  const svg = useZoom({ size, view, onChange: onView, canPan: () => true, isInScrollingView: true });
  const objectAt = (point: [number, number]) =>
    isInside(point, { ...area, top: stripsTop }) ? objects[Math.floor(x.invert(point[0]))] : undefined;
  const object = pointed && objectAt(pointed);
  const feature = pointed && isInside(pointed, area) ? features[Math.floor(y.invert(pointed[1]))] : undefined;
  const cuts = range(objects.length + 1).filter((at) => labels[objects[at]] !== labels[objects[at - 1]]);
  const part = ({ first, count }: Span, shown: number, noun: string) =>
    `${count < shown ? `${formatCount(first + 1)}–${formatCount(first + count)} of ` : ''}${plural(shown, noun)}`;
  const inView = ({ first, count }: Span) => range(first, first + count);

  return (
    <>
      <Canvas size={size} paint={paint} />
      <Svg
        ref={svg}
        size={size}
        role={tree ? 'group' : 'img'}
        label={`Heat map of ${plural(objects.length, 'object')} by ${plural(features.length, 'feature')}, in the order of their trees`}
        onPointerMove={(event) => setPointed(pointerIn(event, size))}
        onPointerLeave={() => setPointed(undefined)}
        onClick={(event: MouseEvent) =>
          app.inspection.select([objectAt(pointerIn(event, size)) ?? []].flat())
        }
      >
        <path d={branches} fill="none" stroke="var(--muted)" strokeWidth={0.75} />
        {cuts.length < 60 && (
          <path
            d={cuts
              .slice(1, -1)
              .map((at) => `M${x(at)},${stripsTop}V${area.bottom}`)
              .join('')}
            stroke="var(--page)"
            strokeWidth={2}
          />
        )}
        {pairs(cuts).map(([from, to]) => {
          const [room, cluster] = [x(to) - x(from), labels[objects[from]]];
          return (
            room > 14 && (
              <text key={from} className="ink" x={x(from) + room / 2} y={stripsTop - 5} textAnchor="middle">
                {room > 7 * titles[cluster].length ? titles[cluster] : cluster + 1}
              </text>
            )
          );
        })}
        <g transform={`translate(${area.right + 5},0)`}>
          {stripNames.map((name, at) => (
            <text key={at} y={stripsTop + 10 + STRIP * at}>
              {shorten(name, letters)}
            </text>
          ))}
          {hasFeatureNames ? (
            inView(down).map((at) => (
              <text key={at} y={y(at + 0.5)} dy="0.34em" fontSize={10.5}>
                {shortenId(data.columns.ids[features[at]], letters)}
              </text>
            ))
          ) : (
            <text transform={`translate(12,${(area.top + area.bottom) / 2}) rotate(-90)`} textAnchor="middle">
              {part(down, features.length, 'feature')}
            </text>
          )}
          {selection && <text y={area.bottom + 12}>selected</text>}
        </g>
        {idLetters > 0 &&
          inView(across).map((at) => (
            <text
              key={at}
              className={selection?.has(objects[at]) ? 'ink' : undefined}
              transform={`translate(${x(at + 0.5)},${area.bottom + 8}) rotate(-90)`}
              dy="0.34em"
              textAnchor="end"
              fontSize={10.5}
            >
              {shortenId(data.rows.ids[objects[at]], idLetters)}
            </text>
          ))}
        <text x={(area.left + area.right) / 2} y={size.height - 4} textAnchor="middle">
          {part(across, objects.length, data.rows.areGenes ? 'gene' : 'object')}
        </text>
        {tree && (
          <>
            <LeftAxis
              area={{ ...area, left: area.left - 3, top: 4, bottom: treeBottom }}
              ticks={size.width < 500 ? [] : ticksOf(heights, 40)}
              name="height"
            />
            <Cut {...{ tree, area, size }} k={settings.k} y={heights} />
          </>
        )}
      </Svg>
      {object !== undefined && (
        <Tooltip at={pointed!} size={size}>
          <ObjectCard clustering={clustering} object={object} />
          {feature !== undefined &&
            `${shorten(valueName(data, feature), 48)}: ${Number.isNaN(originalValue(original, data, object, feature)) ? 'missing' : formatNumber(unscaledValue(data, object, feature), 4)}`}
        </Tooltip>
      )}
    </>
  );
}
