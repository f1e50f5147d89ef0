import { extent, range, scaleLinear, sum } from 'd3';
import type { Clustering } from '../../clustering/clustering.ts';
import type { Border } from '../../clustering/verdict/borders.ts';
import { STANDINGS } from '../../clustering/verdict/headline.ts';
import type { Verdict } from '../../clustering/verdict/judge.ts';
import { nounsOf } from '../../data/nouns.ts';
import { app } from '../app.ts';
import { BottomAxis, inset, LeftAxis, roomFor, ticksOf } from '../charts/Axis.tsx';
import { Figure } from '../charts/Figure.tsx';
import { clusterColour } from '../charts/palette.ts';
import { Plot, Svg } from '../charts/Plot.tsx';
import { Target } from '../charts/Target.tsx';
import type { Size } from '../charts/use-size.ts';
import type { PanelProps } from './use-clustering.ts';

const MOST_SHOWN = 6;

const HELP =
  'The objects of two neighbouring clusters, placed on the line between them. They stand apart if the valley is deeper than chance makes in one cloud. ' +
  'Grey objects belong to other clusters, and lie near the line. Click a chart to select the two clusters.';

/** Among a handful of objects there is nothing to see, and the headline says so. */
export function hasValleys({ borders }: Verdict): boolean {
  return borders.some(({ standing }) => standing !== 'few');
}

/** The valleys between neighbouring clusters, the least sure first. */
export function BordersPanel({ clustering, verdict, className }: PanelProps & { verdict?: Verdict }) {
  const borders = verdict?.borders ?? [];
  return (
    <Figure
      title="Is there a valley between them?"
      className={`${className} low`}
      help={HELP}
      hasChart={borders.length > 0}
    >
      <div className="valleys">
        {borders.slice(0, MOST_SHOWN).map((border) => (
          <Plot key={border.clusters.join()}>{(size) => <Valley {...{ clustering, border, size }} />}</Plot>
        ))}
      </div>
      {borders.length > MOST_SHOWN && (
        <p className="muted">
          The {MOST_SHOWN} least sure of {borders.length} borders.
        </p>
      )}
    </Figure>
  );
}

function Valley({ clustering, border, size }: { clustering: Clustering; border: Border; size: Size }) {
  const { clusters, standing, objects, line, isLocal } = border;
  const { solvedLabels, colours, assessment } = clustering;

  const count = Math.max(12, Math.min(40, Math.round(2.2 * Math.sqrt(line.length))));
  const toBin = scaleLinear(extent(line) as [number, number], [0, count - 1e-6]);
  // The first cluster, the second, and any other.
  const bins = range(count).map(() => [0, 0, 0]);
  line.forEach(
    (place, at) => bins[Math.floor(toBin(place))][(clusters.indexOf(solvedLabels[objects[at]]) + 3) % 3]++,
  );

  const y = scaleLinear([0, Math.max(...bins.map((bin) => sum(bin)))], [size.height - 20, 22]);
  const ticks = ticksOf(y, 34, true);
  const area = inset(size, { left: roomFor(ticks), right: 6, top: 22, bottom: 20 });
  const x = scaleLinear([0, count], [area.left, area.right]);
  const fills = [...clusters.map((cluster) => clusterColour(colours[cluster])), 'var(--faint)'];
  const title = `${clusters[0] + 1} and ${clusters[1] + 1} ${STANDINGS[standing]}`;
  return (
    <Svg size={size} role="group" label={title}>
      <text className="ink" x={area.left} y={12}>
        {title}
      </text>
      <LeftAxis area={area} ticks={ticks} name={`${nounsOf(clustering.data).object}s`} />
      {fills.map((fill, side) => (
        <path
          key={side}
          fill={fill}
          d={bins
            .map(
              (bin, at) =>
                `M${x(at) + 0.5},${y(sum(bin.slice(0, side)))}V${y(sum(bin.slice(0, side + 1)))}H${x(at + 1) - 0.5}V${y(sum(bin.slice(0, side)))}`,
            )
            .join('')}
        />
      ))}
      <BottomAxis
        area={area}
        ticks={[]}
        name={isLocal ? 'across their nearest points' : 'from centre to centre'}
      />
      <Target
        area={area}
        label={`Select clusters ${clusters[0] + 1} and ${clusters[1] + 1}`}
        onPress={() =>
          app.inspection.select(clusters.flatMap((cluster) => assessment.clusters[cluster].members))
        }
      />
    </Svg>
  );
}
