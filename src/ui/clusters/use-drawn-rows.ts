import { type UIEvent, useEffect, useEffectEvent, useState } from 'react';

/** Only the rows in view exist, so all must have this height. */
export const ROW_HEIGHT = 28;
/** Drawn on either side of those in view, for the moment between a scroll and the next frame. */
const SPARE_ROWS = 3;
const LEAP_MS = 60;

/**
 * Which rows of a long table to draw: `count` from `first` on, under a gap of `above` rows. Laying out new rows leaves
 * a megabyte of garbage. So while the table leaps by whole screens, which nobody can read, the rows move along with
 * it and change only every `LEAP_MS`.
 */
export function useDrawnRows(total: number) {
  const [scrolled, setScrolled] = useState(0);
  // A generous guess, until the first scroll tells the frame's height.
  const [inView, setInView] = useState(20);
  const count = Math.min(total, inView + 2 * SPARE_ROWS);
  const above = Math.max(0, Math.min(scrolled - SPARE_ROWS, total - count));

  const [first, setFirst] = useState(above);
  const isLeaping = Math.abs(above - first) > count && first + count <= total;
  if (!isLeaping && first !== above) setFirst(above);
  const catchUp = useEffectEvent(() => setFirst(above));
  useEffect(() => {
    if (!isLeaping) return undefined;
    const timer = setInterval(catchUp, LEAP_MS);
    return () => clearInterval(timer);
  }, [isLeaping]);

  const onScroll = ({ currentTarget: frame }: UIEvent) => {
    setScrolled(Math.floor(frame.scrollTop / ROW_HEIGHT));
    // The frame itself is lower while a search leaves few rows.
    setInView(Math.floor(parseFloat(getComputedStyle(frame).maxHeight) / ROW_HEIGHT) || inView);
  };
  return { first, count, above, onScroll };
}
