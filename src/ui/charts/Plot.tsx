import type { ComponentProps, ReactNode } from 'react';
import { useSize, type Size } from './use-size.ts';

interface Props extends Omit<ComponentProps<'div'>, 'children'> {
  /** Draws the layers: an `Svg`, and perhaps a `Canvas` under it or a `Tooltip` over it. */
  children: (size: Size) => ReactNode;
}

/** The room for a chart. The style sheet decides its size, and the chart is drawn to fit. */
export function Plot({ className = '', children, ...rest }: Props) {
  const [ref, size] = useSize();
  return (
    <div ref={ref} className={`plot ${className}`} {...rest}>
      {size && children(size)}
    </div>
  );
}

/** `label` says in words what the chart shows. */
export function Svg({ size, label, ...rest }: ComponentProps<'svg'> & { size: Size; label: string }) {
  return <svg viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label={label} {...rest} />;
}

/** Where a pointer is, in the units of the chart that it is over. */
export function pointerIn(
  event: { clientX: number; clientY: number; currentTarget: Element },
  size: Size,
): [number, number] {
  const box = event.currentTarget.getBoundingClientRect();
  return [
    ((event.clientX - box.left) * size.width) / box.width,
    ((event.clientY - box.top) * size.height) / box.height,
  ];
}
