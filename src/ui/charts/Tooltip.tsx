import type { ReactNode } from 'react';
import type { Size } from './use-size.ts';

/** A card beside a point of a chart, on the side where there is more room. */
export function Tooltip({
  at: [x, y],
  size,
  children,
}: {
  at: [number, number];
  size: Size;
  children: ReactNode;
}) {
  const [across, down] = [x / size.width, y / size.height];
  const style = {
    left: `${across * 100}%`,
    top: `${down * 100}%`,
    translate: `${across > 0.5 ? 'calc(-100% - 14px)' : '14px'} ${-down * 100}%`,
  };
  return (
    <div className="tooltip" role="tooltip" style={style}>
      {children}
    </div>
  );
}
