import { sort } from 'd3';
import type { DataSet } from '../../../data/data-set.ts';
import type { Labels } from '../../../problem/solution.ts';
import { formatNumber, shorten } from '../../../text/format.ts';
import { clusterMark, Swatch } from '../../charts/Legend.tsx';
import { Tooltip } from '../../charts/Tooltip.tsx';
import type { Size } from '../../charts/use-size.ts';
import { useCosts } from '../use-costs.ts';

interface Props {
  data: DataSet;
  labels?: Labels;
  object: number;
  at: [number, number];
  size: Size;
}

const MOST_COSTS = 4;

/** An object's name, its classes, and its cost in its own cluster and the cheapest others. */
export function ObjectTooltip({ data, labels, object, at, size }: Props) {
  const costs = useCosts(labels, object) ?? [];
  const own = labels?.[object];
  const cheapest = sort(
    costs.flatMap((cost, cluster) => ({ cost, cluster })),
    ({ cost }) => cost,
  );
  const classes = data.rows.classes.flatMap(({ names, labels: known }) => names[known[object]] ?? []);
  return (
    <Tooltip at={at} size={size}>
      <strong>{shorten(data.rows.ids[object], 60)}</strong>{' '}
      <span className="muted">{shorten(classes.join(', '), 60)}</span>
      {cheapest
        .filter(({ cluster }, rank) => rank < MOST_COSTS || cluster === own)
        .map(({ cost, cluster }) => (
          <div key={cluster} className={cluster === own ? undefined : 'muted'}>
            <Swatch mark={clusterMark(cluster)} /> costs {formatNumber(cost)} in cluster {cluster + 1}
            {cluster === own && ' (its own)'}
          </div>
        ))}
    </Tooltip>
  );
}
