import { use, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useView } from '../app.ts';
import { ForPaper } from './for-paper.ts';

export interface Size {
  width: number;
  height: number;
  /** Screen pixels to one unit of the chart. */
  scale: number;
}

/** On a projector, charts are laid out smaller and shown larger, which enlarges their type and marks alike: this many units to a rem. */
const PRESENTED_REM = 14.75;

/** The size of an element, once it has one. */
export function useSize() {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Omit<Size, 'scale'> & { rem?: number }>();
  const isOffScreen = use(ForPaper) !== undefined;
  const scale = useView(({ isPresenting }) => isPresenting) && size?.rem ? size.rem / PRESENTED_REM : 1;
  useLayoutEffect(() => {
    // An observer would not report before the next frame.
    if (isOffScreen) return setSize({ width: ref.current!.clientWidth, height: ref.current!.clientHeight });
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
        // Drawing before the next paint spares the eye one frame of a stretched picture.
        if (width > 0 && height > 0) flushSync(() => setSize({ width, height, rem }));
      },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [isOffScreen]);
  return [
    ref,
    useMemo(() => size && { width: size.width / scale, height: size.height / scale, scale }, [size, scale]),
  ] as const;
}
