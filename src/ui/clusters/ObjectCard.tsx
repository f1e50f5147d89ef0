import type { Clustering } from '../../clustering/clustering.ts';
import { labelOf } from '../../data/side.ts';
import { formatFixed, shorten } from '../../text/format.ts';
import { clusterMark, Swatch } from '../charts/Legend.tsx';

export function ObjectCard({
  clustering: { data, assessment, titles, colours },
  object,
}: {
  clustering: Clustering;
  object: number;
}) {
  const cluster = assessment.labels[object];
  return (
    <>
      <strong>{shorten(labelOf(data.rows, object), 60)}</strong>
      <div>
        <Swatch mark={clusterMark(colours[cluster])} /> {titles[cluster]}, silhouette{' '}
        {formatFixed(assessment.silhouettes[object], 2)}
      </div>
      {data.rows.classes.slice(0, 4).map(({ name, names, labels }, at) => (
        <div key={at} className="muted">
          {shorten(name)}: {shorten(names[labels[object]] ?? 'unknown')}
        </div>
      ))}
    </>
  );
}
