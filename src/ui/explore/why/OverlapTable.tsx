import { flatRollup, max, range } from 'd3';
import type { Pairing } from '../../../replay/trace.ts';
import { formatCount } from '../../../text/format.ts';
import { clusterMark, MarkPath } from '../../charts/Legend.tsx';
import { Plot, Svg } from '../../charts/Plot.tsx';

/** How many objects each pair of clusters shares. Matching names puts as many as it can on the diagonal. */
export default function OverlapTable({
  pairing,
  isMatched,
  k,
}: {
  pairing: Pairing;
  isMatched: boolean;
  k: number;
}) {
  const ours = pairing.current.labels;
  const theirs = (isMatched ? pairing.matched : pairing.elite).labels;
  const cells = flatRollup(
    ours.keys(),
    (objects) => objects.length,
    (i) => ours[i],
    (i) => theirs[i],
  );
  const most = max(cells, (cell) => cell[2])!;
  const agreeing = formatCount(ours.length - (isMatched ? pairing.differingWhenMatched : pairing.differing));
  return (
    <Plot>
      {(size) => {
        const [left, top] = [32, 32];
        const [width, height] = [Math.min(60, (size.width - left) / k), (size.height - top) / k];
        return (
          <Svg size={size} label={`Objects shared by each pair of clusters: ${agreeing} are on the diagonal`}>
            <text x={left} y={11}>
              elite clusters{size.width > 260 && `; ${agreeing} objects on the diagonal`}
            </text>
            <text transform={`translate(10,${top + (k * height) / 2}) rotate(-90)`} textAnchor="middle">
              current clusters
            </text>
            {range(height > 5 ? k : 0).map((cluster) => (
              <g key={cluster}>
                <MarkPath
                  {...clusterMark(cluster)}
                  transform={`translate(${left + (cluster + 0.5) * width},${top - 8}) scale(${Math.min(1, width / 13)})`}
                />
                <MarkPath
                  {...clusterMark(cluster)}
                  transform={`translate(${left - 9},${top + (cluster + 0.5) * height}) scale(${Math.min(1, height / 13)})`}
                />
                <rect
                  x={left + cluster * width}
                  y={top + cluster * height}
                  width={width}
                  height={height}
                  fill="none"
                  stroke="var(--border)"
                />
              </g>
            ))}
            {cells.map(([row, column, count]) => (
              <g
                key={`${row} ${column}`}
                transform={`translate(${left + column * width},${top + row * height})`}
              >
                <rect
                  width={width}
                  height={height}
                  fill={row === column ? 'var(--accent)' : 'var(--hot)'}
                  opacity={0.1 + (0.35 * count) / most}
                />
                {height > 11 && (
                  <text className="ink" x={width / 2} y={height / 2} dy="0.35em" textAnchor="middle">
                    {count}
                  </text>
                )}
              </g>
            ))}
          </Svg>
        );
      }}
    </Plot>
  );
}
