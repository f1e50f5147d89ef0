import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent, useRef } from 'react';
import { Button } from '../controls/Button.tsx';
import { WHOLE_VIEW, type Viewport } from './plane.ts';
import type { Size } from './use-size.ts';

const MOST_ZOOM = 1000;

interface Options {
  size: Size;
  view: Viewport;
  onChange: (view: Viewport) => void;
  /** Whether a press may pan, rather than belong to something else such as a drag of an object. */
  canPan: () => boolean;
  /** There the wheel alone is left to scroll. */
  isInScrollingView?: boolean;
}

/** Zoom by wheel or pinch, and pan by dragging, on the element that gets the returned ref. */
export function useZoom({ size, view, onChange, canPan, isInScrollingView }: Options) {
  const ref = useRef<SVGSVGElement>(null);
  const change = useEffectEvent(onChange);
  const accepts = useEffectEvent((event: Event) => {
    if (event instanceof WheelEvent) return !isInScrollingView || event.ctrlKey || event.metaKey;
    const isPinch = 'touches' in event && (event as TouchEvent).touches.length > 1;
    // With nothing to pan, one finger is left to scroll the page.
    return isPinch || (event.type !== 'dblclick' && view.k > 1 && canPan());
  });

  useEffect(() => {
    const svg = select(ref.current!);
    const behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent([1, MOST_ZOOM])
      .translateExtent([
        [0, 0],
        [size.width, size.height],
      ])
      .filter((event: Event) => accepts(event))
      .on('zoom', ({ transform: { k, x, y } }: D3ZoomEvent<SVGSVGElement, unknown>) =>
        change({ k, x: x / size.width, y: y / size.height }),
      );
    svg.call(behaviour);
    return () => void svg.on('.zoom', null);
  }, [size]);

  // D3 keeps its transform on the element. Setting it there follows the view without firing an event.
  useEffect(() => {
    const transform = zoomIdentity.translate(view.x * size.width, view.y * size.height).scale(view.k);
    select(ref.current).property('__zoom', transform);
  }, [view, size]);
  return ref;
}

export function ZoomButtons({ view, onChange }: Pick<Options, 'view' | 'onChange'>) {
  const zoomBy = (factor: number) => {
    const k = Math.max(1, Math.min(MOST_ZOOM, view.k * factor));
    const shift = (from: number) => Math.max(1 - k, Math.min(0, 0.5 - ((0.5 - from) * k) / view.k));
    onChange({ k, x: shift(view.x), y: shift(view.y) });
  };
  return (
    <div className="zoom-buttons">
      <Button look="quiet" icon="plus" label="Zoom in" onClick={() => zoomBy(1.6)} />
      <Button
        look="quiet"
        icon="minus"
        label="Zoom out"
        disabled={view.k === 1}
        onClick={() => zoomBy(1 / 1.6)}
      />
      <Button
        look="quiet"
        icon="fit"
        label="Show all"
        disabled={view.k === 1}
        onClick={() => onChange(WHOLE_VIEW)}
      />
    </div>
  );
}
