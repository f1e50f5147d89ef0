import type { Projection } from '../../analysis/projection.ts';
import { BottomAxis, LeftAxis, ticksOf } from './Axis.tsx';
import type { Plane } from './plane.ts';

export function PlaneAxes({
  plane: { area, x, y, names },
  projection,
}: {
  plane: Plane;
  projection: Projection;
}) {
  return (
    <>
      <BottomAxis area={area} ticks={projection.x.isArbitrary ? [] : ticksOf(x, 90)} name={names[0]} />
      <LeftAxis area={area} ticks={projection.y.isArbitrary ? [] : ticksOf(y, 60)} name={names[1]} />
    </>
  );
}
