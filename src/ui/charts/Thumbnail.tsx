import { memo, useCallback } from 'react';
import type { Projection } from '../../analysis/projection.ts';
import type { Labels } from '../../problem/solution.ts';
import { Canvas, type Paint } from './Canvas.tsx';
import { fitPlane, place } from './plane.ts';
import { Plot } from './Plot.tsx';
import type { Size } from './use-size.ts';

interface Props {
  projection: Projection;
  labels: Labels;
}

/** A clustering at a glance. */
export const Thumbnail = memo(function Thumbnail(props: Props) {
  return <Plot aria-hidden>{(size) => <Dots {...props} size={size} />}</Plot>;
});

const MOST_DOTS = 600;

function Dots({ projection, labels, size }: Props & { size: Size }) {
  const paint = useCallback<Paint>(
    (context, theme) => {
      const positions = place(projection, fitPlane(projection, size, { hasAxes: false }));
      const side = labels.length > 200 ? 1.5 : 3;
      for (let i = 0; i < labels.length; i += Math.ceil(labels.length / MOST_DOTS)) {
        context.fillStyle = theme.cluster(labels[i]);
        context.fillRect(positions[2 * i] - side / 2, positions[2 * i + 1] - side / 2, side, side);
      }
    },
    [projection, labels, size],
  );
  return <Canvas size={size} paint={paint} />;
}
